<#import "/page.ftlh" as page>
<#import "/report/table.ftlh" as tables>
<#import "parts.ftlh" as app>
<#assign form = content.form>
<#assign saved = {"name": "file", "flag": "--from", "label": form.has("upload")?then("Another analysis", "Saved analysis"), "hint": "Its results.json."}>
<#assign styles><style><#include "/report/report.css" parse=false>tbody th { white-space: nowrap; }</style></#assign>
<@app.shell title="Select" section="select" head=styles>
<@page.masthead kicker="Select" title="Which entries go on?"><#if content.answer??><span class="id name">${content.answer.selection.id}</span> · </#if>Set limits, weigh the traits, and keep the best.</@page.masthead>
<@app.fault content.fault, [saved]/>
<form method="post" action="/select" enctype="multipart/form-data">
<#if form.has("upload")><input type="hidden" name="upload" value="${form.text("upload")}"/>
<#else><p class="small muted">The report of an analysis has a button that leads here.</p></#if>
<div class="fields">
<@app.option app.named("keep"), []/>
<@app.option app.named("with-checks"), []/>
<@app.labelled saved "broad"><input type="file"<@app.marks saved/> accept=".json"/></@app.labelled>
<#list ["weight", "limit"] as name><@app.lines app.named(name), 3/></#list>
<#assign lower = app.named("lower-is-better")>
<#list content.traits>
<fieldset class="field whole" id="${lower.name}"><legend>${lower.label}</legend>
<#items as trait>
<#assign ticked = form.all(lower.name)?seq_contains(trait)>
<#assign analysed = !ticked && content.answer?? && content.answer.selection.table.traits?filter(column -> column.trait == trait && column.lowerIsBetter)?size gt 0>
<label><input type="checkbox" name="${lower.name}" value="${trait}"<#if ticked || analysed> checked="checked"</#if><#if analysed> disabled="disabled"</#if>/> ${trait}</label>
</#items>
</fieldset>
<#else><@app.text lower/>
</#list>
</div>
<#list app.groups[1..] as group><@app.more group/></#list>
<p class="actions"><button id="go">Select</button></p>
</form>
<#if content.answer??>
<#assign answer = content.answer selection = answer.selection query = form.query()>
<h2 id="answer">The selection</h2>
<p class="lead">${answer.tables.verdict}</p>
<#list selection.warnings as warning><p class="warning"><@app.say warning/></p></#list>
<form method="post" action="/plan" enctype="multipart/form-data" class="actions">
<#list ["entries", "checks", "replicates"] as name><input type="hidden" name="${name}" value="${answer.next.text(name)}"/></#list>
<a class="button" id="list" href="/select/entries.csv${query}">Download the entry list</a>
<a href="/select/entries.xlsx${query}">As a workbook</a>
<button class="link" id="plan-it">Plan a trial of these entries</button>
</form>
<@tables.show answer.tables.changes/>
<#list selection.notes as note><p class="small"><@app.say note/></p></#list>
<@tables.show answer.tables.entries/>
<#list answer.tables.correlations as table><@tables.show table/></#list>
<h2 id="repeat">Command line</h2>
<@app.command answer.command/>
</#if>
</@app.shell>
