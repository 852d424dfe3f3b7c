<#-- What every page shares. Use it with <#import "/page.ftlh" as page>. -->

<#--
  A whole page.
    title:      the window's title.
    stylesheet: the address of furrow.css; without one, it is written into the page.
    styles:     templates of further CSS, written into the page.
    footer:     text for the foot of each printed page, beside its number.
    class:      the class of the body; "wide" suits maps and broad tables.
    head:       further markup for the head, captured with <#assign head>...</#assign>.
-->
<#macro frame title stylesheet="" styles=[] footer="" class="" head="">
<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8"/>
<meta name="viewport" content="width=device-width, initial-scale=1"/>
<title>${title}</title>
<#if stylesheet?has_content>
<link rel="stylesheet" href="${stylesheet}"/>
<#else>
<style>
<#include "/furrow.css" parse=false>
</style>
</#if>
<#list styles as style>
<style>
<#include "/" + style parse=false>
</style>
</#list>
<#if footer?has_content>
<style>@page { @bottom-left { content: "${footer?replace(r"[^\p{L}\p{N} .,:()·-]", " ", "r")}"; } }</style>
</#if>
${head}
</head>
<body<#if class?has_content> class="${class}"</#if>>
<#nested>
</body>
</html>
</#macro>

<#-- The top of a page: a small line that says what it is, the title, and the nested text as a subtitle. -->
<#macro masthead kicker title>
<header class="masthead">
<p class="kicker">${kicker}</p>
<h1>${title}</h1>
<#local subtitle><#nested></#local>
<#if subtitle?has_content><p class="subtitle">${subtitle}</p></#if>
</header>
</#macro>

<#-- One labelled value inside a <dl class="facts">. -->
<#macro fact label><div><dt>${label}</dt><dd><#nested></dd></div></#macro>

<#-- A message that may name an option. The web app sets messageMarkup to a macro that links it to its field. -->
<#macro message text><#if messageMarkup??><@messageMarkup text/><#else>${text}</#if></#macro>

<#macro notes texts>
<#list texts as text>
<p class="note"><@message text/></p>
</#list>
</#macro>

<#macro warnings texts>
<#list texts as text>
<p class="warning"><strong>Warning.</strong> <@message text/></p>
</#list>
</#macro>
