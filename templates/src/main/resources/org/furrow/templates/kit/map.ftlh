<#-- A site's map. On a screen its parts lie side by side, as they do in the field. -->
<#import "parts.ftlh" as kit>

<#macro pages site>
<#local map = site.map>
<#if !paper??>
<div class="field-map new-page">
<div class="screen-only" id="map-${site.number}"><@heading site/><@key site/></div>
<div class="scroll map-pages<#if map.across gt 1> wide-field</#if>" style="grid-template-columns: repeat(${map.across}, max-content)">
</#if>
<#list map.pages as tiles>
<#if tiles?index % 6 == 0><@kit.part/></#if>
<section class="field-map new-page">
<div class="print-only"><@heading site/></div>
<#list tiles as tile><@drawing map tile tiles?size gt 1 && map.across == 1/></#list>
<div class="print-only"><@key site/></div>
</section>
</#list>
<#if !paper??></div></div></#if>
</#macro>

<#macro heading site>
<@kit.heading title=kit.titled("Map", site.name) note=site.map.note/>
</#macro>

<#macro key site>
<#local field = site.land.field map = site.map>
<p class="key">
Row 1, column 1 is at the <b>${field.start?lower_case?replace("_", " ")}</b>. A plot shows its <b>number</b> and its <#if trial.factors?size gt 2>levels, from the top: ${trial.factors?join(", ")}<#else>${(trial.factors?size == 1)?then("entry", trial.factors?join(" level above its ") + " level")}</#if><#if field.columns gt 1>; arrows follow the numbering</#if>.
<#if trial.inStrips>In each replicate, main strips run along the rows and sub strips down the columns.</#if>
<#if field.border gt 0>The grey band is a border ${words.count(field.border, "plot")} deep.</#if>
<#if site.land.fillers gt 0>A <i>filler</i> is sown, but not recorded.</#if>
<#if field.skipped?has_content>A dark place marked × is not sown.</#if>
<#if field.plotSize??>A plot is ${kit.metres(field.plotSize.width)} wide (↔) and ${kit.metres(field.plotSize.length)} long (↕); not to scale.</#if>
</p>
<p class="key">
<#if trial.replicated><span class="sign"><span class="line replicate"></span> R: replicate</span></#if>
<#if trial.blocked><span class="sign"><span class="line block"></span> ${trial.blockName[0]?upper_case}: ${trial.blockName}</span></#if>
<#if trial.splitTwice><span class="sign"><span class="line subplot"></span> subplot</span></#if>
<#if trial.checks gt 0><span class="sign"><span class="check">★ check</span></span></#if>
<#if map.numbered><span class="sign">#: entry number</span></#if>
<span class="print-only sign">The top of the map faces ______________</span>
</p>
</#macro>

<#macro drawing map tile abreast>
<#local beside = tile.beside bordered = plan.field.border gt 0>
<#local left = bordered && beside.left == 0 right = bordered && beside.right == 0>
<#local numbering><tr><th class="corner">Col.</th><#if bordered><th></th></#if><#list tile.columns as column><th>${column}</th></#list><#if bordered><th></th></#if><th></th></tr></#local>
<#local band><tr><th></th><#if !left><th></th></#if><td class="border band" colspan="${tile.columns?size + left?then(1, 0) + right?then(1, 0)}">border</td><#if !right><th></th></#if><th></th></tr></#local>
<div class="tile<#if abreast> abreast</#if>" style="width: ${tile.width}mm">
<#if map.across * map.down gt 1>
<div class="part"><b>Part ${tile.number}</b>: ${map.caption(tile)}</div>
</#if>
<table class="map" style="width: ${tile.width}mm; font-size: ${map.nameSize}pt">
<col style="width: 7mm"/><#if bordered><col style="width: 4.5mm"/></#if><#list tile.columns as _><col style="width: ${map.cellWidth}mm"/></#list><#if bordered><col style="width: 4.5mm"/></#if><col style="width: 9mm"/>
<thead>${numbering}</thead>
<tbody>
<#if bordered && beside.above == 0>${band}</#if>
<#list tile.rows as row>
<tr style="height: ${numbers.fixed(row.height, 1)}mm"><th><#if row?is_first><div class="corner">Row</div></#if>${row.number}<div class="arrow">${row.arrow}</div></th><#if left><td class="border"></td><#elseif bordered><th></th></#if>
<#list row.cells as cell>
<#if cell.plot??>
<#local entry = cell.entry>
<td class="${cell.classes}"<#if cell.nameSize != map.nameSize> style="font-size: ${cell.nameSize}pt"</#if>><b>${cell.plot.number}</b><#rt>
<#list entry.levels() as level><#if level?has_next><div>${level}</div><#else>${level}</#if></#list><#t>
<#if cell.mark?has_content><small>${cell.mark}</small></#if><#if cell.tag?has_content><small class="where">${cell.tag}</small></#if><#if cell.first><small class="start">START</small></#if></td>
<#else>
<td class="${cell.classes}">${cell.classes?starts_with("skipped")?then("×", "filler")}</td>
</#if>
</#list>
<#if right><td class="border"></td><#elseif bordered><th></th></#if><th>${row.number}<#if row.tag?has_content><small class="where">${row.tag}</small></#if></th></tr>
</#list>
<#if bordered && beside.below == 0>${band}</#if>
${numbering}
</tbody>
</table>
</div>
</#macro>
