<#-- packing-list.pdf -->
<#import "parts.ftlh" as kit>
<#assign count = plan.sites?size several = count gt 1>
<@kit.frame title="Packing list " + plan.id styles=["kit/kit.css"]>
<#list lots?chunk((1200 / count)?ceiling) as some>
<@kit.part/>
<table class="list packing">
<col style="width: 7mm"/><col style="width: 12mm"/><col style="width: ${several?then(38, 52)}mm"/><col style="width: 16mm"/><col/><col style="width: ${several?then(24, 36)}mm"/>
<thead>
<@kit.runningHead span=6 title=several?then("Packing list", kit.titled("Packing list", plan.sites[0].name)) note=note/>
<tr><th></th><th class="num">No.</th><th>Entry</th><th class="num">Packets</th><th>${several?then("Site (packets) and plots", "Plots")}</th><th class="blank">Seed lot</th></tr>
</thead>
<tbody>
<#list some as lot>
<tr><td class="tick">☐</td><td class="num plot">${lot.entry.number}</td><td>${kit.name(lot.entry)}</td><td class="num">${lot.packets}</td><#rt>
<td><#list lot.sites as site><#if several><span<#if site.plots?size lte 4 && site.name?length lte 20> class="together"</#if>><b>${kit.siteTitle(site.name)}</b> (${site.plots?size}) ${site.plots?join(", ")}</span> <#else>${site.plots?join(", ")}</#if></#list></td><td class="blank"></td></tr>
</#list>
</tbody>
</table>
</#list>
</@kit.frame>
