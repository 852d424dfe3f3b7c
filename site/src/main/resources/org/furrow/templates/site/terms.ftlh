<#import "/glossary.ftlh" as glossary>
<#import "/page.ftlh" as page>
<#import "/site/frame.ftlh" as site>
<#assign example = content.example>
<@site.shell title="Terms">
<@page.masthead kicker="Catalogue" title="Terms">The figures are those of <@site.design content.exampleId/>, a design for ten
treatments in three replicates.</@page.masthead>

<h2 id="efficiency">Efficiency factor</h2>
<p>${glossary.meanings["Efficiency factor"]}
At ${numbers.fixed(example.efficiency, 3)}, small blocks pay if they cut the error variance to
less than ${numbers.fixed(100 * example.efficiency, 0)}% of what it would be in complete blocks. Recovering information between blocks wins back part
of the loss. It is the harmonic mean of the latent roots, divided by the number of replicates.</p>

<h2 id="standing">Proved best, best found and the bound</h2>
<p>A design is <em>proved best</em> when every design of a stated class was tried, or when it reaches the <em>upper
bound</em>: an efficiency factor that no equally replicated design of its size can pass. Otherwise it is the <em>best
found</em> by a search. Often no design reaches the bound, so the distance from it is the most that a better search could
gain, and not what it would gain.</p>

<h2 id="variances">Variance of a difference</h2>
<p>Multiply it by the error variance and take the square root to get the standard error of a difference between two
treatments. Two that share a block are compared more precisely (${numbers.fixed(example.pairClasses[0].variance, 2)}) than two that do not
(${numbers.fixed(example.pairClasses[1].variance, 2)}).</p>

<h2 id="error-df">Error degrees of freedom</h2>
<p>${glossary.meanings["Degrees of freedom (df)"]} Those for error are the plots, less the blocks, less the treatments,
plus one: here ${example.errorDf}. Fewer than five get a warning.</p>

<h2 id="losses">Blocks that can be lost</h2>
<p>Any ${example.blocksThatCanBeLost} blocks of this design can be lost and every treatment can still be compared with every other. One
more, if they are the wrong ones, cuts some treatments off.</p>

<h2 id="roots">Latent roots</h2>
<p>The non-zero eigenvalues of the information matrix <i>C</i> = <i>R</i> − <i>N K</i><sup>−1</sup><i>N</i>′, for
replications <i>R</i>, block sizes <i>K</i> and incidence <i>N</i>. Each is the effective replication of one contrast
among the treatments. The smallest, here ${numbers.fixed(example.roots[0], 2)}, belongs to the contrast that is estimated worst.</p>

<h2 id="coefficients">Intrablock coefficients</h2>
<p>The Moore–Penrose inverse of <i>C</i>. Take from each treatment’s total the means of the blocks that hold it, to get its
adjusted total <i>Q</i>. The effect of treatment <i>j</i> is then the sum of <i>c<sub>jk</sub> Q<sub>k</sub></i> along row
<i>j</i>.</p>

<h2 id="kinds">Kinds of two-plot design</h2>
<p>In a <em>balanced</em> design every pair of treatments meets equally often. In a <em>circulant</em> the treatments stand
round a circle, and two meet when they are one of the listed steps apart. In a <em>partially balanced</em> design (PBIBD)
with two classes, pairs are first or second associates, and all pairs of a class are compared alike (Bose and Shimamoto,
1952). A <em>searched</em> design follows no such rule, so its ID ends in a digest of its blocks.</p>
<h2>Terms of a trial and its report</h2>
<@glossary.definitions/>
</@site.shell>
