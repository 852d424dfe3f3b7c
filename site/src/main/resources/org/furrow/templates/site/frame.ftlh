<#-- The frame of every page of the site and the app. Use it with <#import "/site/frame.ftlh" as site>. -->
<#import "/page.ftlh" as page>

<#--
  A whole page, for a template that Frame.render fills in.
    title:   the window's title.
    section: the path of the navigation link to mark; by default the page's own.
    class:   the class of the body.
    head:    further markup for the head.
-->
<#macro shell title section=frame.path class="" head="">
<#local links><link rel="icon" href="${frame.root()}icon.svg"/>${head}</#local>
<@page.frame title=title + " · Furrow" stylesheet=frame.root() + "furrow.css" class=class head=links>
<a class="skip" href="#content">Skip to the content</a>
<nav class="top" aria-label="Furrow">
<a class="brand" href="${frame.inApp()?then("/", frame.root() + "index.html")}">Furrow</a>
<#list frame.navigation as link>
<a href="${frame.root()}${link.path}"<#if link.path == section> aria-current="${(link.path == frame.path)?then("page", "true")}"</#if>>${link.label}</a>
</#list>
</nav>
<main id="content">
<#nested>
</main>
<footer>Furrow takes a field trial from design to result.</footer>
</@page.frame>
</#macro>

<#function designPage id><#return frame.root() + "designs/" + id + ".html"></#function>

<#-- A design's ID, as a link to its page. -->
<#macro design id><a class="id" href="${designPage(id)}">${id}</a></#macro>

<#-- A table that may be broader than the window. It can be scrolled by keyboard. -->
<#macro scroll label><div class="scroll" role="region" aria-label="${label}" tabindex="0"><#nested></div></#macro>
