<#-- The first page of a plan: what the trial is, and what to do with the harvest. -->
<#import "/glossary.ftlh" as glossary>
<#import "/page.ftlh" as page>
<#import "parts.ftlh" as kit>

<#macro line label><tr><th>${label}</th><td><#nested></td></tr></#macro>

<#function corner field><#return field.start?lower_case?replace("_", " ")></#function>
<#macro plots site>${words.count(site.plots, "plot")}<#if site.fillers gt 0> and ${words.count(site.fillers, "filler")}</#if></#macro>
<#macro shape field>${words.count(field.rows, "row")} by ${words.count(field.columns, "column")}<#if field.skipped?has_content>, with ${words.count(field.skipped?size, "place")} skipped</#if><#if field.border gt 0>, inside a border ${words.count(field.border, "plot")} deep</#if></#macro>
<#macro extent field>${kit.metres(field.plotSize.width * (field.columns + 2 * field.border))} wide by ${kit.metres(field.plotSize.length * (field.rows + 2 * field.border))} long<#if field.border gt 0>, with the border</#if></#macro>

<#macro summary>
<#local design = plan.design field = plan.field land = trial.land>
<@page.masthead kicker=(plan.sites?size == 1)?then(kit.titled("Field plan", plan.sites[0].name), "Field plan") title=design.title>Plan ID <strong class="id plan-id">${plan.id}</strong></@page.masthead>
<@page.warnings design.warnings/>
<table class="summary">
<@line "Entries"><#if land.entries?size lt plan.entries?size>${land.entries?size} of the trial’s </#if>${words.count(plan.entries?size, "entry", "entries")}<#if trial.checks gt 0>, including ${words.count(trial.checks, "check")}</#if></@line>
<#list trial.allotment as factor>
<@line "Factor " + factor.name>${factor.levels?join(", ")}; on ${factor.unit}s</@line>
</#list>
<#if trial.sites gt 1>
<@line "Sites"><#if plan.sites?size == 1>Site ${plan.sites[0].number} of ${trial.sites}<#else>${plan.sites?map(site -> site.name)?join(", ")}</#if>; each has its own randomization</@line>
</#if>
<#if land.alike>
<@line "Plots"><@plots land.sites[0]/><#if plan.sites?size gt 1> at each site; ${words.count(land.plots, "plot")} in all</#if></@line>
<@line "Field"><@shape field/></@line>
<#else>
<@line "Plots">${words.count(land.plots, "plot")} in all</@line>
<#list land.sites as site>
<@line kit.siteTitle(site.name)><@plots site/>; <@shape site.field/>; from the ${corner(site.field)}<#if field.plotSize??>; <@extent site.field/></#if></@line>
</#list>
</#if>
<#if field.plotSize??>
<#local size = field.plotSize>
<@line "Plot size">${kit.metres(size.width)} wide by ${kit.metres(size.length)} long</@line>
<#if land.alike><@line "Land"><@extent field/></@line></#if>
</#if>
<@line "Numbering">From <#if land.alike>the ${corner(field)} of the map<#else>each site’s corner</#if>, ${field.serpentine?then("serpentine", "row by row")}</@line>
<@line "Design"><span class="id">${design.id}</span></@line>
<#if numbers.fixed(design.efficiency, 3)?has_content><@line "Efficiency factor">${numbers.fixed(design.efficiency, 3)}</@line></#if>
<@line "Error degrees of freedom">${design.errorDf}<#if trial.sites gt 1><#if !trial.equalSites> or more</#if> at each site</#if></@line>
<#list design.figures as figure>
<@line figure.label>${numbers.significant(figure.value, (figure.value == figure.value?round)?then(1, 3))}</@line>
</#list>
<@line "Random seed">${plan.seed} (${plan.generator})</@line>
</table>
<#if design.figures?filter(figure -> figure.label?ends_with("(sigma)"))?size gt 0><p class="note">Sigma is ${glossary.meanings["Sigma"]?uncap_first}</p></#if>
<@page.notes design.notes/>
<p>After harvest, add a column for each trait to the field book, leave a lost plot empty, and run<br/>
<code>furrow analyze ${plan.id} ${fieldBook}</code></p>
<#if links?has_content>
<div<#if sites?has_content> class="screen-only"</#if>>
<h2>Sites</h2>
<#if !sites?has_content><p>This plan is too large for one page. Each site's map is on a page of its own.</p></#if>
<table>
<thead><tr><th>Site</th><th>Its own plan</th><th>Its own field book</th></tr></thead>
<#list links as link>
<tr><td class="name"><#if sites?has_content><a href="#map-${link.number}">${link.name}</a><#else>${link.name}</#if></td><td class="name"><a href="${link.page}">${link.page}</a></td><td class="name"><a href="${link.fieldBook}">${link.fieldBook}</a></td></tr>
</#list>
</table>
</div>
</#if>
<#if sites?has_content && !sites[0].rows?has_content>
<p class="note">The recording sheet is too long for this page. Record in the field book, or get the sheet as a PDF with <code>furrow print ${plan.id}</code></p>
</#if>
</#macro>
