<#import "/page.ftlh" as page>
<#import "/site/frame.ftlh" as site>
<#import "/site/measures.ftlh" as parts>
<#assign design = content.design measures = design.measures>
<#assign heading = content.twoPlot()?then(design.size()?keep_before(":"), kind(design))>
<#function kind named><#return named.id?starts_with("two-plot")?then("Searched", named.title?replace(" x ", " × "))></#function>
<#macro term anchor><a href="${frame.root()}terms.html#${anchor}"><#nested></a></#macro>
<#macro fact anchor label><div><dt><@term anchor>${label}</@term></dt><dd><#nested></dd></div></#macro>

<@site.shell title=design.id section=content.twoPlot()?then("index.html", design.id?starts_with("lattice")?then("lattices.html", ""))>
<@page.masthead kicker=content.twoPlot()?then("Two-plot design", "Block design") title=heading><span class="id name">${design.id}</span> · ${content.twoPlot()?then(kind(design) + " · " + design.size()?keep_after(": "), design.size())}</@page.masthead>
<div class="overview">
<#if content.graph??><@parts.graph content.graph design/></#if>
<div>
<dl class="facts">
<@fact "efficiency" "Efficiency factor">${numbers.fixed(measures.efficiency, 4)}</@fact>
<#if design.standing??><@fact "standing" "Upper bound">${numbers.fixed(design.standing.bound, 4)}</@fact></#if>
<#if measures.meanVariance??><@fact "variances" "Mean variance of a difference">${numbers.fixed(measures.meanVariance, 4)}</@fact></#if>
<@fact "error-df" "Error degrees of freedom">${measures.errorDf}</@fact>
<@fact "losses" "Blocks that can be lost">${measures.blocksThatCanBeLost}</@fact>
<#if design.standing?? && design.standing.status != "UNRANKED"><@fact "standing" "Standing">${design.standing.status.label()?cap_first}</@fact></#if>
</dl>
<#list design.remarks() as remark><p class="small">${remark}</p></#list>
<@page.warnings design.warnings/>
</div>
</div>

<h2 id="use">Use it</h2>
<#if frame.inApp()><p><a class="button" href="/plan?design=${design.id?url}">Make a plan from this design</a></p></#if>
<p>This command randomizes the design, and writes the field map and the field book:</p>
<pre>furrow plan ${design.id}</pre>
<p>Or download it, not yet randomized: <a href="${design.id}.csv" download>the blocks as CSV</a>, or
<a href="${design.id}.json" download>everything on this page as JSON</a>.</p>

<h2 id="blocks">Blocks</h2>
<@parts.blocks content/>

<#if content.alternatives?has_content>
<h2 id="alternatives">${content.twoPlot()?then("Designs of the same size", "Lattices for " + design.treatments + " entries")}</h2>
<@site.scroll "Alternatives">
<table>
<thead><tr><th scope="col">ID</th><th scope="col" class="num">Efficiency</th><#if content.twoPlot()><th scope="col" class="num">Against this</th><#else><th scope="col" class="num">Error df</th></#if><th scope="col" class="roomy">Kind</th></tr></thead>
<tbody>
<#list content.alternatives as line>
<#assign change = content.percentAbove(line)>
<tr<#if line.id == design.id> class="marked"</#if>><td class="name"><#if line.id == design.id || line?index gte content.linked><span class="id">${line.id}</span><#else><@site.design line.id/></#if></td><td class="num">${numbers.fixed(line.efficiency, 6)}</td><td class="num"><#if !content.twoPlot()>${line.errorDf}<#elseif line.id == design.id><#elseif change?abs lt 0.0000001>equal<#else>${(change gt 0)?then("+", "−")}${numbers.fixed(change?abs, (change?abs lt 0.01)?then(4, 2))}%</#if></td><td class="roomy">${kind(line)}</td></tr>
</#list>
</tbody>
</table>
</@site.scroll>
<#if content.unlisted gt 0>
<p class="small muted">For ${words.count(content.unlisted, "more design")}, none of them better: <code>furrow catalogue list --treatments ${design.treatments} --replicates ${design.replicates}</code></p>
</#if>
</#if>

<#if measures.pairClasses?has_content>
<h2 id="variances">Variance of a difference</h2>
<p>Within blocks, in units of the error variance.</p>
<@parts.variances measures.pairClasses/>
</#if>

<#if measures.roots?has_content>
<h2 id="roots">Latent roots</h2>
<p>The ${words.count(measures.roots?size, "root")} of the information matrix, rising. A repeated one is given once, with its count.</p>
<ul class="cells roots"><#list content.roots() as root><li>${root.element}<#if root.count gt 1> <span class="muted">×${root.count}</span></#if></li></#list></ul>
</#if>

<#if measures.coefficients?has_content>
<h2 id="coefficients">Intrablock coefficients</h2>
<@parts.coefficients content/>
</#if>

<#if measures.scheme??>
<h2 id="scheme">Association scheme</h2>
<@parts.scheme measures.scheme/>
</#if>
<@page.notes measures.omissions/>
</@site.shell>
