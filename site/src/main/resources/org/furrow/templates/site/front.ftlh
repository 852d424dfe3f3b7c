<#import "/page.ftlh" as page>
<#import "/site/frame.ftlh" as site>
<@site.shell title="Designs in blocks of two plots">
<@page.masthead kicker="Catalogue" title="Designs in blocks of two plots"/>
<p class="lead">Twins, half leaves and neighbouring plots come in pairs, and compare two treatments closely. These designs
say which treatments to pair, however few replicates you can afford.</p>
<p>Each figure is the <a href="terms.html#efficiency">efficiency factor</a> of the best design of that size. Choose one
to see it.</p>
<p class="legend small">
<span class="shades"><span class="shade-0">below ${numbers.fixed(content.shadeFrom[0], 2)}</span><#list content.shadeFrom as from><span class="shade-${from?counter}">${numbers.fixed(from, 2)}<#if from?is_last> up</#if></span></#list></span>
<span><strong>Bold</strong> is <a href="terms.html#standing">proved best</a>; the rest are the best found. A blank size has an odd number of plots.</span>
</p>
<table class="sizes">
<thead>
<tr><td></td><th scope="colgroup" colspan="${content.replicates?size}">Replicates</th></tr>
<tr><th scope="col"><span class="roomy">Treatments</span><abbr class="tight" title="Treatments">Trts</abbr></th><#list content.replicates as r><th scope="col">${r}</th></#list></tr>
</thead>
<tbody>
<#list content.rows as row>
<tr><th scope="row">${row.treatments}</th><#rt>
<#list row.cells as cell>
<#if cell.best??>
<#assign shown = numbers.fixed(cell.best.efficiency, 3)>
<td class="shade-${cell.shade()}<#if cell.proved()> proved</#if>"><a href="${site.designPage(cell.best.design.id)}" title="${row.treatments} treatments in ${cell.replicates} replicates: ${cell.best.standing.status.label()}"><#if shown?starts_with("0")><span class="roomy">0</span>${shown[1..]}<#else>1<span class="roomy">${shown[1..]}</span></#if></a></td><#t>
<#else>
<td></td><#t>
</#if>
</#list>
</tr>
</#list>
</tbody>
</table>
<h2>Other sizes</h2>
<p>Furrow searches for a larger design when you ask for it:</p>
<pre>furrow catalogue best --treatments 80 --replicates 4</pre>
<p>Where a block can hold more than two plots, use a <a href="lattices.html">lattice</a>: far less information is lost.</p>
</@site.shell>
