<#import "/page.ftlh" as page>
<#import "parts.ftlh" as app>
<#assign ready = content.file?has_content here = "/work/" + content.id>
<#assign refresh><#if ready><meta http-equiv="refresh" content="0; url=${here}?download=yes"/><#else><noscript><meta http-equiv="refresh" content="2"/></noscript></#if></#assign>
<@app.shell title=content.title head=refresh>
<@page.masthead kicker=ready?then("Done", "At work") title=ready?then("The file is ready", content.title)/>
<#if ready>
<p>If it is not saved by itself, download <a id="ready" class="name" href="${here}?download=yes">${content.file}</a>.</p>
<p><a href="/plans" data-back="">Go back</a></p>
<#else>
<div id="progress">
<label for="done" role="status">${content.stage?has_content?then(content.stage?cap_first, "Waiting for other work to end")}</label>
<progress id="done" max="100"<#if content.percent gt 0> value="${content.percent}"</#if>></progress>
<span class="hint" id="elapsed"><#if content.seconds gte 60>${(content.seconds / 60)?floor} min </#if>${content.seconds % 60} s so far</span>
</div>
<form method="post" action="${here}"><p class="actions"><button id="cancel" class="quiet">Cancel</button> <span class="hint">Nothing is saved, and what you typed is kept.</span></p></form>
</#if>
</@app.shell>
