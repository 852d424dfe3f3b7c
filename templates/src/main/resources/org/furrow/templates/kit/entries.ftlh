<#-- One page of the entry list. -->
<#import "parts.ftlh" as kit>

<#macro table columns>
<table class="list entries">
<#list columns as _><col style="width: 11mm"/><col/></#list>
<thead>
<@kit.runningHead span=2 * columns?size title="Entries" note=(trial.checks gt 0)?then("★ marks a check", "")/>
<tr><#list columns as _><th class="num">No.</th><th>Entry</th></#list></tr>
</thead>
<tbody>
<#list 0..<columns[0]?size as i>
<tr><#list columns as column><#if i lt column?size><td class="num plot">${column[i].number}</td><td>${kit.name(column[i])}</td><#else><td></td><td></td></#if></#list></tr>
</#list>
</tbody>
</table>
</#macro>
