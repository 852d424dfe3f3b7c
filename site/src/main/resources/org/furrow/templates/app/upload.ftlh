<#import "/page.ftlh" as page>
<#import "parts.ftlh" as app>
<@app.shell title="Analyse a harvest" section="analyze">
<@page.masthead kicker="Analyse" title="Analyse a harvest"><#if content.form.has("id")>Of plan <span class="id name">${content.form.text("id")}</span><#else>A field book names its plan, and the plan decides the model.</#if></@page.masthead>
<@app.fault/>
<form method="post" action="/analyze" enctype="multipart/form-data">
<input type="hidden" name="id" value="${content.form.text("id")}"/>
<@app.sheets "Drop the harvest sheets here, or choose them" true>CSV, TSV, xlsx, xls, ods or the Field Book app’s zip: one for the whole trial, or one for each site. Up to ${content.mostBytes / 1000000} MB in all.</@app.sheets>
<p class="actions"><button id="go">Read the sheets</button></p>
</form>
<div class="columns">
<section><h3>Planned with Furrow</h3><p>Add a column for each trait to the field book. Rows may be in any order, and an empty cell is a lost plot.</p></section>
<section><h3>Planned elsewhere</h3><p>Any sheet with a row for each plot will do. Furrow shows how it reads the columns and the design, and you can correct it.</p></section>
</div>
<h3>No harvest yet?</h3>
<@app.example "quiet"/>
</@app.shell>
