<#-- labels.pdf. An element with data-qr becomes a QR code of that text. -->
<#import "parts.ftlh" as kit>
<#function mm length><#return numbers.fixed(length, 2) + "mm"></#function>
<#function pt size><#return numbers.fixed(size, 1) + "pt"></#function>

<#macro content label>
<#local plot = label.plot>
<div class="code" data-qr="${label.plotId}"></div>
<div class="number">${plot.number}</div>
<#if trial.named><div class="place" style="font-size: ${pt(label.place.size)}">${label.place.text}</div></#if>
<div class="name" style="font-size: ${pt(label.name.size)}">${label.name.text}</div>
<div class="small">No. ${label.entry.number} · <#if trial.tag(plot)?has_content>${trial.tag(plot)} · </#if>row ${plot.row}, col. ${plot.column}</div>
<div class="ids">${plan.design.id}-<b>${label.plotId}</b></div>
</#macro>

<#assign margin = runs[0].pages[0][0].top>
<@kit.frame title="Labels " + plan.id styles=[] footer=margin gte 10>
<style>
@page { margin: 0; }
.sheet { position: relative; height: ${mm(paper.height() - 1)}; }
.label { position: absolute; width: ${mm(sheet.width - 2 * face.padding)}; line-height: 1.2; }
.code { float: right; width: ${mm(face.code)}; height: ${mm(face.code)}; }
.number { font-size: ${pt(face.numberSize)}; font-weight: bold; }
.place { width: ${mm(face.textWidth)}; height: ${pt(1.2 * face.placeSize)}; word-wrap: break-word; }
.name { width: ${mm(face.textWidth)}; height: ${mm(face.nameHeight)}; font-weight: bold; word-wrap: break-word; }
.small { font-size: ${pt(face.smallSize)}; white-space: nowrap; }
.ids { clear: both; font-size: ${pt(face.idSize)}; white-space: nowrap; }
</style>
<#list runs as run>
<#list run.pages as labels>
<#if labels?index % 20 == 0><@kit.part/></#if>
<div class="sheet<#if labels?index % 20 != 0> new-page</#if>" data-bookmark="${run.site?has_content?then(kit.titled("Labels", run.site), "Labels")}">
<#list labels as label>
<div class="label" style="left: ${mm(label.left + face.padding)}; top: ${mm(label.top + face.padding)}"><@content label/></div>
</#list>
</div>
</#list>
</#list>
</@kit.frame>
