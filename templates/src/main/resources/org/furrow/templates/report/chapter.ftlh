<#-- One trait at one site, or across sites. -->
<#import "/page.ftlh" as page>
<#import "/chart.ftlh" as chart>
<#import "table.ftlh" as tables>

<#-- What was found and by which model, or why nothing was. -->
<#macro finding chapter lead=true>
<#if chapter.methods?has_content>
<#local result = chapter.methods[0].result>
<#if result.finding()?has_content><p class="finding<#if lead> lead</#if>">${result.finding()}</p></#if>
<#if lead><p class="model"><strong>${result.title()}.</strong> ${result.model()}</p></#if>
<#else>
<#list chapter.skipped as reason><p class="warning">${reason}</p></#list>
</#if>
</#macro>

<#macro body chapter warn>
<#if chapter.methods?has_content>
<#local first = chapter.methods[0]>
<#if chapter.recommendation?has_content>
<p class="note"><strong>Why this analysis.</strong> ${chapter.recommendation}</p>
</#if>
<#if warn><@page.warnings first.result.warnings()/></#if>
<div<#if chapter.charts?size == 1> class="beside"</#if>>
<@figures first.figures/>
<@chart.figures chapter.charts/>
</div>
<#list chapter.means as table><@tables.show table/></#list>
<#local workings><@numbers_of first/></#local>
<#if workings?markup_string?trim?has_content>
<h3>${first.result.title()} <span class="tag">recommended</span></h3>
${workings}
</#if>
<@fit chapter.fit/>
<#list chapter.methods[1..] as method>
<h3>${method.result.title()} <span class="tag muted">for comparison</span></h3>
<p>${method.result.model()}</p>
<#if method.result.finding()?has_content><p>${method.result.finding()}</p></#if>
<#if warn><@page.warnings method.result.warnings()/></#if>
<@figures method.figures/>
<@numbers_of method/>
</#list>
<#list chapter.skipped>
<h3>Methods not used</h3>
<#items as reason><p>${reason}</p></#items>
</#list>
<#elseif chapter.fit.lost?has_content>
<p class="lost">${chapter.fit.lost}</p>
</#if>
</#macro>

<#macro figures table>
<#list table.rows>
<dl class="facts"><#items as row><@page.fact row.cells[0]>${row.cells?last}</@page.fact></#items></dl>
</#list>
</#macro>

<#macro numbers_of method>
<#list method.result.notes() as note><p>${note}</p></#list>
<#list method.anova as table><@tables.show table/></#list>
<#list method.estimates><div class="estimates"><#items as table><@tables.show table/></#items></div></#list>
<#list method.tables as table><@tables.show table true/></#list>
</#macro>

<#macro fit checks>
<#if checks.checked || checks.lost?has_content>
<h3>Checks on the data</h3>
<#if checks.lost?has_content><p class="lost">${checks.lost} Lost plots are left out, never filled in.</p></#if>
<#list checks.suspects as table><@tables.show table/><#else><#if checks.checked><p>No plot has a suspect residual.</p></#if></#list>
<@chart.figures checks.charts/>
<#if checks.omitted>
<p class="small muted">Further charts are left out to keep this page small. To see them, analyse one trait at a time with <code>--trait</code>.</p>
</#if>
</#if>
</#macro>
