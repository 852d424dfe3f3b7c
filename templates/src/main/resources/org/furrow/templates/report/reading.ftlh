<#-- How the sheets were read. Its model is a SheetReading. -->
<#import "/page.ftlh" as page>
<#assign parts = {"rep": "replicate", "plot": "plot number", "check": "marks the checks", "main": "main-plot level", "sub": "subplot level", "subsub": "sub-subplot level", "sample": "sample within a plot", "plan_id": "plan ID", "plot_id": "plot ID", "se": "standard error"}>

<#macro columns reading>
<#local explained = reading.columns?filter(column -> column.reason?has_content)?size gt 0>
<div class="table">
<table>
<thead><tr><th scope="col">Column</th><th scope="col">Read as</th><#if explained><th scope="col">Why</th></#if></tr></thead>
<tbody>
<#list reading.columns as column>
<tr><th scope="row" class="name">${column.header}</th><td><#if column.part?has_content>${parts[column.part]!column.part}<#else><span class="muted">not used</span></#if></td><#if explained><td>${column.reason}</td></#if></tr>
</#list>
</tbody>
</table>
</div>
</#macro>

<#-- The columns of a field book hold no surprise, and so are folded away; as are those that the user has just seen. -->
<#macro section reading seen=false>
<#if reading.design?has_content>
<section id="reading">
<@page.warnings reading.warnings/>
<p>${reading.design}</p>
<@page.notes reading.notes/>
<details<#if !seen && !reading.planned && reading.columns?size lte 12> open="open"</#if>>
<summary>How the sheet was read</summary>
<@columns reading/>
</details>
</section>
</#if>
</#macro>
