<#-- One page of the entry list. -->
<#import "parts.ftlh" as kit>

<#macro table columns count=columns?size>
<@kit.heading title="Entries" note=(trial.checks gt 0)?then("★ marks a check", "")/>
<@kit.columns columns count; entries>
<table class="list entries">
<col style="width: 12mm"/><col/>
<thead><tr><th class="num">No.</th><th>Entry</th></tr></thead>
<tbody>
<#list entries as entry>
<tr><td class="num plot">${entry.number}</td><td>${kit.name(entry)}</td></tr>
</#list>
</tbody>
</table>
</@kit.columns>
</#macro>
