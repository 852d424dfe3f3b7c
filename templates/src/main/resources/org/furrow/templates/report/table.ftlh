<#-- Writes a TextTable. A long one scrolls on a screen. It is printed whole, unless it is a minor one. -->
<#import "/page.ftlh" as page>
<#macro show table minor=false>
<#local long = table.rows?size gt 40>
<#local shown = minor?then(10, 20)>
<#local columns = table.columns>
<#local kinds = columns?map(column -> column.kind?string)?sequence>
<#local pinned = table.rows?filter(row -> kinds?seq_contains("NAME") && row.cells[kinds?seq_index_of("NAME")]?length gt 20)?size == 0>
<div class="table<#if pinned> pinned</#if><#if table.ems gt 48> crowded</#if><#if table.rows?size lte 20> short<#elseif long && minor> short minor<#elseif long && table.ems lte 32> paired</#if>">
<h4>${table.title}</h4>
<#if table.note?has_content><p class="small muted"><@page.message table.note/></p></#if>
<div class="scroll<#if long> long</#if>"<#if long> tabindex="0" style="--rows: ${shown + table.groups?has_content?then(2, 1)}"</#if>>
<table aria-label="${table.title}" style="--ems: ${table.ems}">
<thead>
<#list table.groups>
<tr class="groups"><#items as group><#if group.heading?has_content><th colspan="${group.span}" scope="colgroup">${group.heading}</th><#else><td colspan="${group.span}"></td></#if></#items></tr>
</#list>
<tr><#list columns as column><th scope="col"<#if column.numeric> class="num"<#elseif kinds[column?index] == "NAME"> class="of-names"</#if>>${column.heading}</th></#list></tr>
</thead>
<tbody>
<#list table.rows as row>
<tr<#if row.style?has_content> class="${row.style}"</#if>><#list row.cells as cell><#t>
<#switch kinds[cell?index]>
<#on "NAME"><th scope="row"<#if cell?length gt 24> class="wraps"</#if>>${cell}<#if row.style == "check"> <span class="tag">check</span></#if></th><#t>
<#on "NUMBER"><td class="num">${cell}</td><#t>
<#on "ASIDE"><td class="num muted">${cell}</td><#t>
<#default><td<#if cell?length gt 24> class="wraps"</#if>>${cell}</td><#t>
</#switch>
</#list></tr>
</#list>
</tbody>
</table>
</div>
<#if long><p class="rest screen-only">↓ Scroll the table for the rest of its ${words.count(table.rows?size, "row")}. <label><input type="checkbox"/> Show all</label></p></#if>
<#if long && minor><p class="print-only muted">The first 15 rows. The page on screen has ${table.rows?size}.</p></#if>
</div>
</#macro>
