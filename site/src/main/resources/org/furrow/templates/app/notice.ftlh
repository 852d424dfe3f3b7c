<#import "/page.ftlh" as page>
<#import "parts.ftlh" as app>
<@app.shell title=content.title>
<@page.masthead kicker="Furrow" title=content.title/>
<p class="lead name" role="alert">${content.message}</p>
<p><a href="/">Go to the start</a></p>
</@app.shell>
