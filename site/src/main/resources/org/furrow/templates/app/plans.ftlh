<#import "/page.ftlh" as page>
<#import "parts.ftlh" as app>
<#assign sought = content.form.text("id")>
<@app.shell title="Plans" section="plans">
<@page.masthead kicker="Plans" title="Saved plans">In <span class="id name">${content.folder}</span></@page.masthead>
<#if content.plans?has_content || sought?has_content>
<form action="/plans" role="search" class="find">
<label for="id">Plan ID, a part of it, or a plot’s ID</label>
<input id="id" name="id" value="${sought}" spellcheck="false" autocapitalize="none"/>
<button class="quiet">Find</button>
</form>
</#if>
<#if content.plans?has_content>
<@app.plans content.plans/>
<#elseif sought?has_content>
<p class="warning" role="alert">No plan has “<span class="name">${sought}</span>” in its ID.<#if content.nearest?has_content> The nearest is <a class="id name" href="/plans/${content.nearest}">${content.nearest}</a>.</#if></p>
<#else>
<p class="lead">No plan is saved yet. <a href="/plan">Make one</a>, or see first what Furrow does.</p>
<@app.example/>
</#if>
</@app.shell>
