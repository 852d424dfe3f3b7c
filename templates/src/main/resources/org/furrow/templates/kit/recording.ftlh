<#-- A site's recording sheets. A long one is cut into parts. -->
<#import "parts.ftlh" as kit>

<#macro sheets site>
<#list traitSheets as traits>
<#local blanks><#list 0..traits?size as _><td class="blank"></td></#list></#local>
<#list site.rows?chunk(600) as rows>
<@kit.part/>
<section class="new-page scroll">
<table class="list recording">
<@kit.placeWidths/><col style="width: 11mm"/><col/><#list traits as _><col style="width: ${(traits?size lt 4)?then(19, 17)}mm"/></#list><col style="width: ${(traits?size lt 4)?then(22, 14)}mm"/>
<thead>
<@kit.runningHead span=kit.placeColumns + 3 + traits?size title=kit.titled("Recording sheet", site.name) note="Date ______________ Recorded by __________________"/>
<tr><@kit.placeHeads/><th class="num">No.</th><th>Entry</th><#list traits as trait><th class="blank">${trait}</th></#list><th class="blank">Notes</th></tr>
</thead>
<tbody>
<#list rows as row>
<#local plot = row.plot entry = row.entry>
<tr<#if row?has_next && (rows[row?counter].plot.block != plot.block || rows[row?counter].plot.replicate != plot.replicate)> class="last-of-block"</#if>><@kit.place plot/><td class="num">${entry.number}</td><td>${kit.name(entry)}</td>${blanks}</tr>
</#list>
</tbody>
</table>
</section>
</#list>
</#list>
</#macro>
