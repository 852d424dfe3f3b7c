<#-- Writes a Chart. The SVG needs no stylesheet, so it serves in a page and as a file. -->

<#macro svg chart>
<svg xmlns="http://www.w3.org/2000/svg" role="img" aria-label="${chart.title}" width="${chart.width}" height="${chart.height}" viewBox="0 0 ${chart.width} ${chart.height}" font-family="system-ui, Arial, sans-serif" stroke-linecap="round" stroke-linejoin="round">
<desc>${chart.caption}</desc>
<#list chart.shapes as shape>
<#local pen = shape.pen>
<path fill="${pen.fill}"<#if pen.width gt 0> stroke="${pen.stroke}" stroke-width="${pen.width}"</#if><#if pen.dashes?has_content> stroke-dasharray="${pen.dashes}"</#if> d="${shape.path}"<#if shape.tip?has_content>><title>${shape.tip}</title></path><#else>/></#if>
</#list>
<#list chart.labels as label>
<#local font = label.font>
<text x="${label.x}" y="${label.y}" dy=".35em" font-size="${font.size}" fill="${font.colour}" text-anchor="${font.anchor}"<#if font.bold> font-weight="600"</#if><#if label.angle != 0> transform="rotate(${label.angle} ${label.x} ${label.y})"</#if>>${label.text}</text>
</#list>
</svg>
</#macro>

<#-- Charts with their titles and captions, two to a row where there is room. -->
<#macro figures charts>
<#list charts>
<div class="charts">
<#items as chart>
<figure<#if chart.width gt 500> class="broad"</#if>>
<p class="chart-title">${chart.title}</p>
<div class="scroll"><@svg chart/></div>
<figcaption>${chart.caption}</figcaption>
</figure>
</#items>
</div>
</#list>
</#macro>
