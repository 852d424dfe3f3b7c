<#import "/page.ftlh" as page>
<#import "/site/frame.ftlh" as site>

<#macro sizeHeadings><th scope="col" class="num">No.</th><th scope="col" class="num"><abbr title="Treatments">n</abbr></th><th scope="col" class="num"><abbr title="Replicates">r</abbr></th></#macro>
<#macro size row><th scope="row" class="num">${row.published.reference}</th><td class="num">${row.published.treatments}</td><td class="num">${row.published.replicates}</td></#macro>
<#function anchor row comparison><#return "design-" + row.published.reference + "-" + comparison.quantity?replace("[^a-z0-9]+", "-", "r")></#function>
<#-- A printed value, marked if it differs from the recomputed one. -->
<#macro printed row comparison><#if !comparison.printed?has_content><span class="muted">illegible</span><#elseif comparison.differs()><a class="differs" href="#${anchor(row, comparison)}">${comparison.printed} †</a><#else>${comparison.printed}</#if></#macro>
<#assign circulants = content.rows?filter(row -> row.published.reference != "4a")>
<#assign beaten = content.rows?filter(row -> row.gain() gt 0)>

<@site.shell title="The 1954 tables">
<@page.masthead kicker="Catalogue" title="The 1954 tables, recomputed">Zoellner and Kempthorne (1954), <cite>Incomplete
Block Designs With Blocks of Two Plots</cite>, Iowa Agricultural Experiment Station Research Bulletin 418</@page.masthead>
<p class="lead">The bulletin chose ${content.rows?size} designs from among the circulant and partially balanced ones. Once every
regular design is tried, ${beaten?size} of them can be beaten.</p>
<p>Printed values are as transcribed from a scan, so a difference may be a fault of the scan and not of the page. Each
difference is marked † and explained at the end.</p>
<nav aria-label="On this page"><a href="#better">Better designs</a><a href="#table-4">Tables 4 and 5</a><a href="#table-4a">Table 4a</a><a href="#table-6">Table 6</a><a href="#differences">Differences</a></nav>

<h2 id="better">Better designs</h2>
<@site.scroll "Better designs">
<table class="unbroken">
<thead><tr><@sizeHeadings/><th scope="col" class="num">Gain</th><th scope="col">The bulletin’s design</th><th scope="col" class="num">Efficiency</th><th scope="col">The best design</th><th scope="col" class="num">Efficiency</th></tr></thead>
<tbody>
<#list beaten as row>
<tr><@size row/><td class="num">${numbers.fixed(100 * row.gain(), 2)}%</td><td><@site.design row.published.id/></td><td class="num">${numbers.fixed(row.published.efficiency, 4)}</td><td><@site.design row.best.design.id/></td><td class="num">${numbers.fixed(row.best.efficiency, 4)}</td></tr>
</#list>
</tbody>
</table>
</@site.scroll>

<h2 id="table-4">Tables 4 and 5: plans, efficiency and coefficients</h2>
<p>A plan has a 1 for each of the treatments 2 to <i>n</i> that meets treatment 1; choose it to see the design. Of table 5,
only the first <a href="terms.html#coefficients">coefficient</a> of each design could be read.</p>
<@site.scroll "Tables 4 and 5">
<table class="unbroken">
<thead>
<tr><td colspan="4"></td><th scope="colgroup" colspan="2" class="span">Error df</th><th scope="colgroup" colspan="2" class="span">Efficiency factor</th><th scope="colgroup" colspan="2" class="span">c<sub>11</sub></th></tr>
<tr><@sizeHeadings/><th scope="col">Plan</th><#list 1..3 as pair><th scope="col" class="num">Printed</th><th scope="col" class="num">Computed</th></#list></tr>
</thead>
<tbody>
<#list circulants as row>
<tr><@size row/><td><a class="id" href="${site.designPage(row.published.id)}">${row.compared("plan")[0].printed}</a></td>
<#list row.compared("error df") + row.compared("efficiency factor") + row.compared("c11") as comparison><td class="num"><@printed row comparison/></td><td class="num">${comparison.computed}</td></#list></tr>
</#list>
</tbody>
</table>
</@site.scroll>

<h2 id="table-4a">Table 4a: ten treatments in three replicates</h2>
<#list content.rows?filter(row -> row.published.reference == "4a") as row>
<p>The one design that is not a circulant is <@site.design row.published.id/>. Variances are of a difference, in units of
the error variance.</p>
<table>
<thead><tr><td></td><th scope="col">Printed</th><th scope="col">Computed</th></tr></thead>
<tbody>
<#list row.published.comparisons?filter(comparison -> comparison.quantity != "best of the pool") as comparison>
<tr><th scope="row">${comparison.quantity?cap_first}</th><td><@printed row comparison/></td><td>${comparison.computed}</td></tr>
</#list>
</tbody>
</table>
</#list>

<h2 id="table-6">Table 6: latent roots</h2>
<p>Computed roots are in rising order. The scan doubles some lines; such a column is compared by its distinct values.</p>
<table class="halves">
<thead><tr><@sizeHeadings/><th scope="col">Printed</th><th scope="col">Computed</th></tr></thead>
<tbody>
<#list circulants as row>
<#list row.compared("latent roots") as comparison>
<tr><@size row/><td class="figures"><@printed row comparison/></td><td class="figures">${comparison.computed}</td></tr>
</#list>
</#list>
</tbody>
</table>

<h2 id="differences">Differences from the printed tables</h2>
<#list content.rows as row>
<#list row.published.comparisons?filter(comparison -> comparison.differs()) as comparison>
<section class="difference" id="${anchor(row, comparison)}">
<h3>Design ${row.published.reference}, table ${comparison.table}: ${comparison.quantity}</h3>
<p>${comparison.explanation!"The reason is not known."}</p>
<dl><dt>Printed</dt><dd>${comparison.printed}</dd><dt>Computed</dt><dd>${comparison.computed}</dd></dl>
</section>
</#list>
</#list>
<p>To repeat the comparison:</p>
<pre>furrow catalogue verify</pre>
</@site.shell>
