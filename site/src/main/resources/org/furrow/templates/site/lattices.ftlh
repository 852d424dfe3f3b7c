<#import "/page.ftlh" as page>
<#import "/site/frame.ftlh" as site>
<#macro efficiency line><a href="${site.designPage(line.id)}">${numbers.fixed(line.efficiency, 3)}</a></#macro>
<@site.shell title="Lattices">
<@page.masthead kicker="Catalogue" title="Lattices"/>
<p class="lead">A lattice tests many entries in small blocks, and its blocks group into complete replicates. It needs
<i>k</i>&nbsp;×&nbsp;<i>k</i> or <i>k</i>&nbsp;×&nbsp;(<i>k</i>&nbsp;+&nbsp;1) entries for blocks of <i>k</i> plots.</p>
<p>Each figure is an <a href="terms.html#efficiency">efficiency factor</a>; choose one to see the design. The last columns
give the most replicates that Furrow builds without repeating a block. In a balanced lattice, shown in bold, every pair
of entries meets once.</p>
<@site.scroll "Lattices by entries and replicates">
<table class="lattices">
<thead>
<tr><td></td><td class="roomy"></td><th scope="colgroup" colspan="${content.mostInColumns - 1}" class="span">Replicates</th><th scope="colgroup" colspan="2" class="span">Most replicates</th></tr>
<tr><th scope="col" class="num">Entries</th><th scope="col" class="num roomy">Shape</th><#list 2..content.mostInColumns as r><th scope="col" class="num">${r}</th></#list><th scope="col" class="num">No.</th><th scope="col" class="num"><span class="roomy">Efficiency</span><abbr class="tight" title="Efficiency">Eff.</abbr></th></tr>
</thead>
<tbody>
<#list content.rows as row>
<#assign most = row.designs?last>
<tr><th scope="row" class="num">${row.shape.entries()}</th><td class="num roomy">${row.shape.toString()?replace(" x ", " × ")}</td>
<#list 2..content.mostInColumns as r><td class="num"><#list row.designs?filter(line -> line.replicates == r) as line><@efficiency line/></#list></td></#list>
<td class="num">${most.replicates}</td><td class="num<#if row.shape.isBalanced()> proved</#if>"><@efficiency most/></td></tr>
</#list>
</tbody>
</table>
</@site.scroll>
<h2>Other sizes</h2>
<p>Larger lattices and more replicates are built on request. For any other number of entries, Furrow searches for a
resolvable design:</p>
<pre>furrow plan lattice --entries 900 --replicates 2
furrow plan alpha --entries 47 --replicates 3</pre>
</@site.shell>
