<#import "/glossary.ftlh" as glossary>
<#import "/page.ftlh" as page>
<#import "parts.ftlh" as app>
<#assign plan = content.plan design = plan.design several = plan.sites?size gt 1 here = "/plans/" + plan.id>
<#macro range counts>${counts?min}<#if counts?max gt counts?min>–${counts?max}</#if></#macro>
<#assign usual = ["plan.pdf", "labels.pdf", "fieldbook.xlsx"]>

<#macro files site>
<ul class="files">
<#list content.files?filter(file -> file.site == site) as file>
<li><button class="link<#if usual?seq_contains(file.name)> usual</#if>" formaction="${here}/${file.name}">${file.name?remove_beginning("sites/")}</button><span class="hint">${file.description?cap_first}</span></li>
</#list>
<#nested>
</ul>
</#macro>
<@app.shell title=plan.id section="plans">
<@page.masthead kicker="Plan" title=design.title?replace(" x ", " × ")><span class="id name" id="plan-id">${plan.id}</span><#if content.example> <span class="tag">simulated example</span></#if></@page.masthead>
<@app.fault/>
<dl class="facts figures-of-plan">
<@page.fact "Entries">${plan.entries?size}</@page.fact>
<@page.fact "Sites">${plan.sites?size}</@page.fact>
<@page.fact several?then("Plots at a site", "Plots")><@range plan.sites?map(site -> site.plots?size)/></@page.fact>
<@page.fact "Rows × columns"><@range plan.sites?map(site -> plan.fieldOf(site).rows)/> × <@range plan.sites?map(site -> plan.fieldOf(site).columns)/></@page.fact>
<#assign efficiency><a href="/terms.html#efficiency">Efficiency factor</a></#assign>
<#assign errorDf><a href="/terms.html#error-df">Error df</a></#assign>
<@page.fact efficiency>${numbers.fixed(design.efficiency, 4)}</@page.fact>
<@page.fact errorDf>${design.errorDf}</@page.fact>
<@page.fact "Random seed">${plan.seed}</@page.fact>
</dl>
<#list design.figures><p class="small"><#items as figure>${figure.label}: <b><@app.figure figure/></b><#sep><br/></#items></p></#list>
<#if design.figures?filter(figure -> figure.label?ends_with("(sigma)"))?size gt 0><p class="small muted">Sigma is ${glossary.meanings["Sigma"]?uncap_first}</p></#if>
<#list design.notes as note><p class="small muted"><@app.say note content.planFields "/plan"/></p></#list>
<#list design.warnings as warning><p class="warning"><strong>Warning.</strong> <@app.say warning content.planFields "/plan"/></p></#list>
<@page.warnings content.warnings/>
<nav aria-label="This plan" class="tools"><a class="button" href="#kit">Get the field kit</a><a href="/analyze?id=${plan.id}">Analyse its harvest</a><a href="#repeat">Command line</a></nav>

<form action="${here}#kit">
<section id="map">
<#if several>
<nav aria-label="Sites" class="tabs"><span class="muted">Site</span><#list plan.sites as site><a href="${here}${content.form.with("site", site.number?c).query()}#map"<#if site.number == content.site> aria-current="true"</#if>>${site.name}</a></#list></nav>
<input type="hidden" name="site" value="${content.site}"/>
</#if>
${content.map?no_esc}
</section>

<h2 id="kit">Field kit</h2>
<p>For the field, take <b>plan.pdf</b> and <b>labels.pdf</b>. Type the harvest into <b>fieldbook.xlsx</b>, and bring it back to <a href="/analyze?id=${plan.id}">analyse</a> it.</p>
<div class="fields">
<@app.text app.named("trait") "broad"/>
<@app.options app.groups[0], ["trait"]/>
<div class="field beside-field"><button class="quiet">Apply</button></div>
</div>
<#list app.groups[1..] as group><@app.more group=group offers={"labels": content.labelSheets?map(sheet -> sheet.name)}/></#list>
<#if several><h3>All sites</h3></#if>
<@files 0><li><a href="${here}/plan.json">plan.json</a><span class="hint">The record that the analysis reads</span></li></@files>
<#if several>
<h3>Each site’s own</h3>
<#list plan.sites?filter(site -> content.files?map(file -> file.site)?seq_contains(site.number)) as site><details><summary>${site.name?matches(r"\d+")?then("Site ", "")}${site.name}</summary><@files site.number/></details></#list>
</#if>
</form>

<h2 id="repeat">Command line</h2>
<#if content.made?has_content><p>This makes the same plan:</p><@app.command content.made/></#if>
<p>This writes these files into the plan’s folder:</p>
<@app.command content.print/>
</@app.shell>
