<#-- sowing-order.pdf -->
<#import "parts.ftlh" as kit>
<@kit.frame title="Sowing order " + plan.id styles=["kit/kit.css"]>
<#list sites as site>
<#list site.pages as columns>
<#if columns?index % 8 == 0><@kit.part/></#if>
<section class="new-page">
<@kit.heading kit.titled("Sowing order", site.name) note/>
<@kit.columns columns listColumns; steps>
<table class="list">
<col style="width: 13mm"/><col style="width: 11mm"/><col style="width: 10mm"/><col style="width: 15mm"/><col style="width: 12mm"/><col/>
<thead><tr><th class="num">Order</th><th class="num">Row</th><th class="num">Col.</th><th class="num">Plot</th><th class="num">No.</th><th>Entry</th></tr></thead>
<tbody>
<#list steps as step>
<tr class="<#if !step.plot??>filler </#if><#if step.last>last-of-block</#if>"><td class="num">${step.order}</td><td class="num">${step.row}</td><td class="num">${step.column}</td><#rt>
<#if step.plot??><td class="num plot">${step.plot.number}</td><td class="num">${step.entry.number}</td><td>${kit.name(step.entry)}</td><#else><td></td><td></td><td>${step.instead}</td></#if></tr>
</#list>
</tbody>
</table>
</@kit.columns>
</section>
</#list>
</#list>
</@kit.frame>
