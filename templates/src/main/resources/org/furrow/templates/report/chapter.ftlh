<#-- One trait at one site, or across sites. -->
<#import "/page.ftlh" as page>
<#import "/chart.ftlh" as chart>
<#import "table.ftlh" as tables>

<#-- What was found and by which model, or why nothing was. -->
<#macro finding chapter lead=true model=lead>
<#if chapter.methods?has_content>
<#local result = chapter.methods[0].result>
<#if result.finding()?has_content><p class="finding<#if lead> lead</#if>">${result.finding()}</p></#if>
<#if chapter.interaction.sentence?has_content && !result.adaptation()?has_content><p class="finding">${chapter.interaction.sentence}</p></#if>
<#if model || (lead && !result.finding()?has_content)><p class="model"><strong>Model.</strong> ${result.model()}</p></#if>
<#if chapter.fit.fewSuspect?has_content><p class="small">${chapter.fit.fewSuspect}</p></#if>
<#else>
<#list chapter.skipped as reason><p class="warning"><@page.message reason/></p></#list>
</#if>
</#macro>

<#-- Several warnings share a box, so that they do not push the results off the page. -->
<#macro warnings texts>
<#if texts?size lte 1>
<@page.warnings texts/>
<#else>
<div class="warning">
<strong>Warnings</strong>
<ul><#list texts[0..*4] as text><li><@page.message text/></li></#list></ul>
<#if texts?size gt 4>
<details class="printed"><summary>${texts?size - 4} more</summary><ul><#list texts[4..] as text><li><@page.message text/></li></#list></ul></details>
</#if>
</div>
</#if>
</#macro>

<#-- Links to the parts of a chapter's body. -->
<#macro links chapter>
<#if chapter.methods?has_content>
<#local at = "#" + chapter.anchor>
<#if chapter.means?has_content><a href="${at}-means">Means</a></#if>
<#if chapter.interaction.charts?has_content><a href="${at}-interaction">Interaction</a></#if>
<a href="${at}-analysis">Analysis</a>
<#if chapter.fit.checked || chapter.fit.lost?has_content><a href="${at}-checks">Checks on the data</a></#if>
<#if chapter.methods?size gt 1><a href="${at}-others">Other methods</a></#if>
</#if>
</#macro>

<#macro body chapter warn>
<#if chapter.methods?has_content>
<#local first = chapter.methods[0]>
<#if chapter.recommendation?has_content>
<p class="note"><strong>Recommended: ${first.result.title()}.</strong> ${chapter.recommendation}</p>
</#if>
<#if warn><@warnings first.result.warnings()/></#if>
<div<#if chapter.charts?size == 1> class="beside"</#if>>
<@figures first.figures/>
<@chart.figures chapter.charts/>
</div>
<div id="${chapter.anchor}-means"><#list chapter.means as table><@tables.show table/></#list></div>
<@chart.figures chapter.bySite/>
<#if chapter.interaction.charts?has_content>
<h3 id="${chapter.anchor}-interaction">How entries and ${chapter.interaction.noun}s interact</h3>
<#if chapter.interaction.sentence?has_content><p>${chapter.interaction.sentence}</p></#if>
<@chart.figures chapter.interaction.charts/>
</#if>
<#local workings><@numbers_of first/></#local>
<div id="${chapter.anchor}-analysis"></div>
<#if workings?markup_string?trim?has_content>
<h3>${first.result.title()} <span class="tag">recommended</span></h3>
${workings}
</#if>
<@fit chapter.fit chapter.anchor/>
<#list chapter.methods[1..] as method>
<div class="comparison"<#if method?is_first> id="${chapter.anchor}-others"</#if>>
<h3>${method.result.title()} <span class="tag muted">for comparison</span></h3>
<p>${method.result.model()}</p>
<#if method.result.finding()?has_content><p>${method.result.finding()}</p></#if>
<#if warn><@warnings method.result.warnings()/></#if>
<@figures method.figures/>
<@numbers_of method/>
</div>
</#list>
<#list chapter.skipped>
<h3>Methods not used</h3>
<#items as reason><p><@page.message reason/></p></#items>
</#list>
<#elseif chapter.fit.lost?has_content>
<p class="lost">${chapter.fit.lost}</p>
</#if>
</#macro>

<#macro figures table>
<#list table.rows>
<dl class="figures"><#items as row><@page.fact row.cells[0]>${row.cells?last}</@page.fact></#items></dl>
</#list>
</#macro>

<#macro numbers_of method>
<#list method.result.notes() as note><p><@page.message note/></p></#list>
<#list method.anova as table><@tables.show table/></#list>
<#list method.estimates + method.tables><div class="estimates"><#items as table><@tables.show table true/></#items></div></#list>
</#macro>

<#macro fit checks anchor>
<#if checks.checked || checks.lost?has_content>
<h3 id="${anchor}-checks">Checks on the data</h3>
<#if checks.lost?has_content><p class="lost">${checks.lost}<#if checks.unit == "plot"> Lost plots are left out, never filled in.</#if></p></#if>
<#list checks.suspects as table><@tables.show table/><#else><#if checks.checked><p>No ${checks.unit} has a suspect residual.</p></#if></#list>
<@chart.figures checks.charts/>
<#if checks.omitted>
<p class="small muted">Further charts are left out to keep this page small. To see them, analyse one trait at a time with <@page.message "--trait"/>.</p>
</#if>
</#if>
</#macro>
