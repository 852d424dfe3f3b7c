<#-- What the kit's documents share. -->
<#import "/page.ftlh" as page>

<#-- A web page; or, given a paper, a page for the PDF engine, which knows only CSS 2.1. -->
<#macro frame title styles=["kit/kit.css", "kit/map.css"] footer=true>
<#if paper??>
<!DOCTYPE html>
<html lang="en">
<head>
<title>${title}</title>
<style>
@page { size: ${paper.width()}mm ${paper.height()}mm; }
<#include "/kit/pdf.css" parse=false>
<#list styles as style><#include "/" + style parse=false></#list>
</style>
</head>
<body<#if !footer> data-no-footer</#if>>
<#nested>
</body>
</html>
<#else>
<@page.frame title=title styles=styles footer=plan.id class="wide"><#nested></@page.frame>
</#if>
</#macro>

<#-- Starts a new page of a PDF, and lets the engine lay out what follows by itself. Use it outside any element. -->
<#macro part><#if paper??><!--part--></#if></#macro>

<#-- The heading of a page, so that a loose sheet still says what it is. -->
<#macro heading title note="">
<div class="running"><h2>${title}</h2><div class="of-plan">Plan <span class="id">${plan.id}</span><#if note?has_content> · ${note}</#if></div></div>
</#macro>

<#-- A page of tables side by side. The nested part gets the items of each. -->
<#macro columns lists count=lists?size>
<#list lists as items><div class="column" style="width: ${numbers.fixed(100 / count - 0.05, 2)}%"><div<#if items?counter lt count> class="gutter"</#if>><#nested items></div></div></#list>
<div class="clear"></div>
</#macro>

<#-- A heading, with the site's name if it needs one. -->
<#function titled what site><#return trial.titled(what, site)></#function>
<#function siteTitle site><#return (site?matches(r"\d+"))?then("Site ", "") + site></#function>

<#-- The heading as the first row of a table's head, which is repeated on every page. -->
<#macro runningHead span title note="">
<tr><th class="running" colspan="${span}"><@heading title note/></th></tr>
</#macro>

<#-- The columns that say where a plot lies. -->
<#assign placeColumns = 3 + trial.replicated?then(1, 0) + trial.blocked?then(1, 0)>
<#macro placeWidths>
<col style="width: 14mm"/><#if trial.replicated><col style="width: 9mm"/></#if><#if trial.blocked><col style="width: 11mm"/></#if><col style="width: 11mm"/><col style="width: 10mm"/>
</#macro>
<#macro placeHeads>
<th class="num">Plot</th><#if trial.replicated><th class="num">Rep</th></#if><#if trial.blocked><th class="num">${trial.blockName?cap_first}</th></#if><th class="num">Row</th><th class="num">Col.</th>
</#macro>
<#macro place plot>
<td class="num plot">${plot.number}</td><#if trial.replicated><td class="num">${plot.replicate}</td></#if><#if trial.blocked><td class="num">${plot.block}</td></#if><td class="num">${plot.row}</td><td class="num">${plot.column}</td><#rt>
</#macro>

<#function name entry><#return entry.check?then("★ ", "") + entry.name></#function>

<#function metres length><#return numbers.fixed(length, 2)?replace(r"\.?0+$", "", "r") + " m"></#function>
