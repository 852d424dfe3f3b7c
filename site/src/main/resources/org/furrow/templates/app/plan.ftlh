<#import "/page.ftlh" as page>
<#import "/site/frame.ftlh" as site>
<#import "parts.ftlh" as app>
<#assign form = content.form named = form.has("design")>
<#macro design><@app.text {"name": "design", "flag": "--design", "label": "Design", "hint": "A family or a design ID. Leave it empty for suggestions."}, "broad", content.families?map(family -> family.name)/></#macro>
<@app.shell title="Plan a trial" section="plan">
<@page.masthead kicker="Plan" title="Plan a trial"><#if named>The design is chosen. Name its entries and sites, or leave them to be numbered.<#else>Say what you have, and compare the designs that fit.</#if></@page.masthead>
<@app.fault/>
<form method="post" action="/plan" enctype="multipart/form-data">
<div class="halves-of-form">
<div>
<@app.lines app.named("entries") 7 ""/>
<div class="field"><label for="file">Or a file of names</label><input type="file" id="file" name="file" accept="${app.sheetTypes}"/></div>
</div>
<div class="fields pairs-of-fields">
<#if named><@design/></#if>
<@app.options app.groups[0], ["entries"]/>
</div>
</div>
<#if !named><p class="hint optional">Entries and replicates are enough for a usual trial. The rest is optional.</p></#if>
<#list app.groups[1..] as group><@app.more group><#if !named && group == app.named("effort").group><@design/></#if></@app.more></#list>
<p class="actions"><button id="go"<#if content.suggestions?has_content> class="quiet"</#if>>${named?then("Make the plan", "Suggest designs")}</button></p>
<#list content.suggestions>
<section id="suggestions" tabindex="-1">
<h2>Designs that fit</h2>
<#if content.listed gt 0><p>Your list has ${words.count(content.listed, "name")}.</p></#if>
<table class="listing offers">
<thead><tr><th scope="col">Design</th><th scope="col" class="num">Plots</th><th scope="col" class="num"><a href="/terms.html#efficiency">Efficiency</a></th><th scope="col" class="num"><a href="/terms.html#error-df">Error df</a></th><td></td></tr></thead>
<tbody>
<#items as offer>
<tr>
<th scope="row">${offer.title?replace(" x ", " × ")} <span class="tag muted">${offer.family.name}</span><span class="hint">${offer.family.description}</span><#list offer.figures?filter(figure -> figure.key?matches("detectable.*|replicates.*|.*ErrorDf|meanVariance")) as figure><span class="hint">${figure.label}: <@app.figure figure/></span></#list><#list offer.warnings as warning><span class="hint caution"><@app.say warning/></span></#list></th>
<td class="num" data-label="Plots">${offer.plots}</td>
<td class="num" data-label="Efficiency"><#if offer.approximate>≈ </#if>${numbers.fixed(offer.efficiency, 3)}</td>
<td class="num" data-label="Error df">${offer.errorDf}</td>
<td class="num"><button name="chosen" value="${offer.family.name}<#if offer.replicates gt 0 && offer.replicates?c != form.text("replicates")?trim>:${offer.replicates?c}</#if>" aria-label="Plan it: ${offer.title}">Plan it</button></td>
</tr>
</#items>
</tbody>
</table>
<p class="small muted">The figures are for one site. Efficiency is the share of information kept within blocks. Smaller blocks keep less, but remove more of an
uneven field, and so often give the more precise means: the highest figure need not be the best choice.<#if form.has("cv")> Detectable differences have 80% power, and take the same CV for every design, though blocks usually lower it.</#if><#if content.suggestions?filter(offer -> offer.approximate)?size gt 0> A figure with ≈ is an estimate: that design is searched for when you choose it.</#if></p>
</section>
</#list>
</form>
</@app.shell>
