<#import "/page.ftlh" as page>
<#import "/site/frame.ftlh" as site>
<#import "parts.ftlh" as app>
<#assign form = content.form named = form.has("design")>
<#macro design class=""><@app.text name="design" hint="A family or a design ID. Leave it empty for suggestions." class=class offers=content.families?map(family -> family.name)/></#macro>
<@app.shell title="Plan a trial" section="plan">
<@page.masthead kicker="Plan" title="Plan a trial"><#if named>The design is chosen. Name its entries and sites, or leave them to be numbered.<#else>Say what you have, and compare the designs that fit.</#if></@page.masthead>
<@app.fault/>
<form method="post" action="/plan" enctype="multipart/form-data">
<div class="halves-of-form">
<div>
<@app.field "entries" "How many, checks included; or their names, one on each line.">
<textarea<@app.marks "entries" "yes"/> rows="7" spellcheck="false">
${form.text("entries")}</textarea>
</@app.field>
<div class="field"><label for="file">Or a file of names</label><input type="file" id="file" name="file" accept="${app.sheetTypes}"/></div>
</div>
<div class="fields pairs-of-fields">
<#if named><@design "whole"/></#if>
<@app.text name="checks" hint="Their names, with commas between." class="whole"/>
<@app.text name="sites" hint='How many, or their names: Boone, "Ames, IA".' class="whole"/>
<@app.whole "replicates" "At each site. With checks, 1 gives an augmented design."/>
<@app.whole "width" "In plots. By default replicates are compact."/>
</div>
</div>
<@app.more "Two factors: a split-plot", ["main", "sub"]>
<@app.text name="main" hint="Such as dry, wet. Leave the entries empty." class="broad"/>
<@app.text name="sub" hint="Such as 0, 50, 100." class="broad"/>
</@app.more>
<@app.more "More about the design", ["block-size", "check-in-every-block", "repeats", "effort", "blocks", "checks-per-block", "rows", "columns"]>
<#if !named><@design "broad"/></#if>
<@app.text name="check-in-every-block" hint="Lattice, alpha: names to add to every block." class="broad"/>
<@app.whole "block-size" "Alpha: the most plots in a block."/>
<@app.whole "repeats" "Lattice: copies of a basic lattice."/>
<@app.whole "effort" "1 to 100 times the usual search."/>
<@app.whole "blocks" "Augmented: each has every check."/>
<@app.whole "checks-per-block" "Augmented, in incomplete blocks."/>
<@app.whole "rows" "Augmented row-column."/>
<@app.whole "columns" "Augmented row-column."/>
</@app.more>
<@app.more "More about the field", ["start", "first-plot", "border", "plot-size", "seed", "side-by-side", "row-by-row"]>
<@app.choice "start" {"": "Top left", "top-right": "Top right", "bottom-left": "Bottom left", "bottom-right": "Bottom right"}/>
<@app.whole "first-plot" "From 101, each replicate has its own series."/>
<@app.whole "border" "On every side."/>
<@app.text "plot-size" "Width by length in metres, such as 1.5x6."/>
<@app.whole "seed" "By default one is drawn and recorded."/>
<@app.tick "side-by-side" "By default they are stacked."/>
<@app.tick "row-by-row" "By default in a serpentine."/>
</@app.more>
<p class="actions"><button id="go"<#if content.suggestions?has_content> class="quiet"</#if>>${named?then("Make the plan", "Suggest designs")}</button></p>
<#list content.suggestions>
<section id="suggestions" tabindex="-1">
<h2>Designs that fit</h2>
<#if content.listed gt 0><p>Your list has ${words.count(content.listed, "name")}.</p></#if>
<table class="listing offers">
<thead><tr><th scope="col">Design</th><th scope="col" class="num">Plots</th><th scope="col" class="num"><a href="/terms.html#efficiency">Efficiency</a></th><th scope="col" class="num"><a href="/terms.html#error-df">Error df</a></th><td></td></tr></thead>
<tbody>
<#items as offer>
<tr>
<th scope="row">${offer.title?replace(" x ", " × ")}<span class="hint">${offer.family.description}</span><#list offer.warnings as warning><span class="hint caution"><@app.say warning/></span></#list></th>
<td class="num" data-label="Plots">${offer.plots}</td>
<td class="num" data-label="Efficiency"><#if offer.approximate>≈ </#if>${numbers.fixed(offer.efficiency, 3)}</td>
<td class="num" data-label="Error df">${offer.errorDf}</td>
<td class="num"><button name="chosen" value="${offer.family.name}" aria-label="Plan it: ${offer.title}">Plan it</button></td>
</tr>
</#items>
</tbody>
</table>
<p class="small muted">The figures are for one site. Efficiency is the share of information kept within blocks. Smaller blocks keep less, but remove more of an
uneven field, and so often give the more precise means.<#if content.suggestions?filter(offer -> offer.approximate)?size gt 0> A figure with ≈ is an estimate: that design is searched for when you choose it.</#if></p>
</section>
</#list>
</form>
</@app.shell>
