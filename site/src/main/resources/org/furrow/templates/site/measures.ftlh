<#-- The figures and tables of a design's page. -->
<#import "/site/frame.ftlh" as site>

<#macro graph drawing design>
<figure class="graph<#if design.treatments gt 30> crowded</#if>">
<svg viewBox="${-drawing.reach} ${-drawing.reach} ${2 * drawing.reach} ${2 * drawing.reach}" role="img" aria-label="The graph of ${design.id}: a point for each treatment and a line for each block">
<path class="blocks" d="${drawing.lines}"/>
<#list drawing.vertices as vertex>
<g class="treatment<#if vertex?is_first> first</#if>"><path d="${vertex.lines}"/><circle cx="${vertex.x}" cy="${vertex.y}" r="13"/></g>
</#list>
<#list drawing.vertices as vertex>
<g class="label"><circle cx="${vertex.x}" cy="${vertex.y}" r="13"/><text x="${vertex.x}" y="${vertex.y}">${vertex.treatment}</text></g>
</#list>
</svg>
<figcaption>Each line is a block. Those of treatment 1 are picked out; point at another to see its own.</figcaption>
</figure>
</#macro>

<#macro blocks content>
<#list content.replicates() as replicate>
<#if content.twoPlot()>
<#if replicate.number gt 0><h3>Replicate ${replicate.number}</h3></#if>
<ul class="cells pairs"><#list replicate.blocks as block><li>${block?join(", ")}</li></#list></ul>
<#else>
<#if replicate.number gt 0><details<#if replicate?is_first || content.design.plots lte 300> open</#if>><summary>Replicate ${replicate.number}</summary></#if>
<@site.scroll "Blocks from " + replicate.firstBlock>
<table class="matrix">
<thead><tr><th scope="col">Block</th><th scope="colgroup" class="left" colspan="${replicate.blocks?map(block -> block?size)?max}">Entries</th></tr></thead>
<tbody>
<#list replicate.blocks as block>
<tr><th scope="row">${replicate.firstBlock + block?index}</th><#list block as treatment><td>${treatment}</td></#list></tr>
</#list>
</tbody>
</table>
</@site.scroll>
<#if replicate.number gt 0></details></#if>
</#if>
</#list>
</#macro>

<#macro variances classes>
<#local ranges = classes?filter(pairs -> pairs.least lt pairs.most)?has_content>
<@site.scroll "Variance of a difference">
<table>
<thead><tr><th scope="col" class="num">Blocks shared</th><th scope="col" class="num">Pairs</th><#if ranges><th scope="col" class="num">Mean</th><th scope="col" class="num">Least</th><th scope="col" class="num">Most</th><#else><th scope="col" class="num">Variance</th><th scope="col">Such as</th></#if></tr></thead>
<tbody>
<#list classes as pairs>
<tr><td class="num">${pairs.meetings}</td><td class="num">${pairs.pairs?string(",##0")}</td><td class="num">${numbers.fixed(pairs.variance, 4)}</td><#if ranges><td class="num">${numbers.fixed(pairs.least, 4)}</td><td class="num">${numbers.fixed(pairs.most, 4)}</td><#else><td>${words.list(pairs.example)}</td></#if></tr>
</#list>
</tbody>
</table>
</@site.scroll>
</#macro>

<#macro coefficients content>
<#local measures = content.design.measures n = content.design.treatments>
<#local shifting = measures.rowsShift()>
<#if shifting || n gt 50>
<p>The first row<#if shifting>. Each later row is the one above, moved one place to the right<#elseif measures.coefficients?size == n>. The JSON file has them all</#if>.</p>
<#if n gt 50><details><summary>Show the ${n} coefficients</summary></#if>
<ol class="cells numbered"><#list content.coefficients(1, 7)[0] as value><li>${value}</li></#list></ol>
<#if n gt 50></details></#if>
<#else>
<#if n gt 12><details><summary>Show the ${n} × ${n} coefficients</summary></#if>
<@site.scroll "Intrablock coefficients">
<table class="matrix">
<thead><tr><td></td><#list 1..n as k><th scope="col">${k}</th></#list></tr></thead>
<tbody>
<#list content.coefficients(n, 4) as row>
<tr><th scope="row">${row?counter}</th><td>${row?join("</td><td>")?no_esc}</td></tr>
</#list>
</tbody>
</table>
</@site.scroll>
<#if n gt 12></details></#if>
</#if>
</#macro>

<#macro scheme classes>
<p>The design is partially balanced with two associate classes. A treatment has <i>n</i> associates of a class, and shares
λ blocks with each. For two such associates, <i>p<sub>jk</sub></i> treatments are in class <i>j</i> of the one and class
<i>k</i> of the other.</p>
<table>
<thead><tr><th scope="col">Class</th><th scope="col" class="num"><i>n</i></th><th scope="col" class="num">λ</th><#list ["11", "12", "22"] as jk><th scope="col" class="num"><i>p</i><sub>${jk}</sub></th></#list></tr></thead>
<tbody>
<#list [classes.first, classes.second] as kind>
<tr><th scope="row">${kind?is_first?then("First", "Second")}</th><#list [kind.count, kind.meetings, kind.p11, kind.p12, kind.p22] as value><td class="num">${value}</td></#list></tr>
</#list>
</tbody>
</table>
<#if classes.firstAssociates?size lte 50>
<details><summary>Show each treatment’s first associates</summary>
<table>
<thead><tr><th scope="col" class="num">Treatment</th><th scope="col">First associates</th></tr></thead>
<tbody>
<#list classes.firstAssociates as associates>
<tr><th scope="row" class="num">${associates?counter}</th><td>${associates?join(", ")}</td></tr>
</#list>
</tbody>
</table>
</details>
<#else>
<p>The JSON file lists each treatment’s first associates.</p>
</#if>
</#macro>
