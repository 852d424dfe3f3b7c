<#import "/page.ftlh" as page>
<#import "/site/frame.ftlh" as site>
<#import "parts.ftlh" as app>
<#assign form = content.form readable = content.sheets?has_content>
<#assign recognised = content.sheets?filter(sheet -> sheet.planId?has_content)?size gt 0 || content.plans?seq_contains(form.text("id"))>
<#assign roles = {"entry": "Entry", "site": "Site", "rep": "Replicate", "block": "Block", "plot": "Plot number", "row": "Row", "column": "Column", "check": "Marks checks", "main": "Main-plot level", "sub": "Subplot level"}>
<#macro box name value label ticked=form.all(name)><td><input type="checkbox" name="${name}" value="${value}" aria-label="${label}"<#if ticked?seq_contains(value)> checked="checked"</#if>/></td></#macro>

<#macro problems sheet>
<h3 class="name">${sheet.file}</h3>
<#list sheet.general as message><p class="warning"><@app.say message?cap_first/></p></#list>
<#list sheet.rows>
<@site.scroll "Problems in " + sheet.file>
<table class="problems">
<thead><tr><th scope="col" class="num">Row</th><#list sheet.columns as column><th scope="col"><span class="hint">${column.letters}</span>${column.header}</th></#list><th scope="col" class="message">Problem</th></tr></thead>
<tbody>
<#items as row>
<tr><th scope="row" class="num">${row.number}</th><#list row.cells as cell><td<#if cell.faulty> class="faulty"</#if>>${cell.text}</td></#list><td class="message"><#list row.messages as message><p><@app.say message?cap_first/></p></#list></td></tr>
</#items>
</tbody>
</table>
</@site.scroll>
</#list>
<#if sheet.more gt 0><p>And ${words.count(sheet.more, "more row")}.</p></#if>
</#macro>

<#macro matching>
<@app.choice "design" {"": recognised?then("As planned", "Choose…"), "blocks": "Blocks, complete or not", "augmented": "Augmented blocks", "augmented-row-column": "Augmented row-column", "split-plot": "Split-plot"} "How the trial was randomized."/>
<@app.text name="id" hint="Instead, if Furrow made the plan or has the design." class="broad" offers=content.plans/>
<div class="fields whole" id="column">
<#list content.matches as match>
<div class="field">
<label for="column-${match.role}">${roles[match.role]}</label>
<select id="column-${match.role}" name="column">
<option value="">${match.guess?has_content?then(match.guess + " (found)", "None")}</option>
<#list match.guess?has_content?then([""], []) + content.headers as header>
<#local value = match.role + "=" + header>
<option value="${value}"<#if form.all("column")?seq_contains(value)> selected="selected"</#if>>${header?has_content?then(header, "None")}</option>
</#list>
</select>
</div>
</#list>
</div>
</#macro>

<@app.shell title="Analyse a harvest" section="analyze">
<@page.masthead kicker="Analyse" title=content.problems?has_content?then("Correct the sheet", "Choose what to analyse")/>
<form method="post" action="/analyze" enctype="multipart/form-data">
<input type="hidden" name="upload" value="${form.text("upload")}"/>
<input type="hidden" name="step" value="${(readable && content.variates?has_content)?then("analyze", "read")}"/>
<#if content.problems?has_content>
<@app.fault "Nothing was analysed. Correct these in your sheet and upload it again, or change the options below."/>
<#list content.problems as sheet><@problems sheet/></#list>
<#elseif content.fault?has_content && readable && !recognised && !form.hasAny(["id", "design"])>
<@app.fault "The sheet names no plan, so say how the trial was randomized: choose its --design, or give its --id."/>
<#else>
<@app.fault/>
</#if>
<#if content.fault?has_content || !content.variates?has_content>
<@app.sheets "Corrected sheets">They take the place of all the earlier ones. Your choices below are kept.</@app.sheets>
</#if>
<#list content.sheets>
<table class="listing" id="sheets">
<thead><tr><th scope="col">Sheet</th><th scope="col" class="num">Rows</th><th scope="col">Plan</th></tr></thead>
<tbody>
<#items as sheet>
<tr><td class="name">${sheet.file}</td><td class="num">${sheet.rows}</td><td><#if sheet.planAtHand><a class="id name" href="/plans/${sheet.planId}">${sheet.planId}</a><#elseif sheet.planId?has_content><span class="id name">${sheet.planId}</span><span class="hint caution">Not among the saved plans, so the sheet’s own design columns are used.</span><#else><span class="muted">It names none.</span></#if></td></tr>
</#items>
</tbody>
</table>
</#list>
<#if readable && !recognised>
<h2>Match the columns</h2>
<div class="fields"><@matching/></div>
</#if>
<#if content.variates?has_content>
<h2 id="trait">Traits and covariates</h2>
<@site.scroll "Traits and covariates">
<table class="ticks" id="covariate">
<thead>
<tr><td></td><th scope="colgroup" colspan="2" class="span">Analyse</th><th scope="colgroup" colspan="3" class="span">Adjust for</th></tr>
<tr><th scope="col">Column</th><th scope="col">Trait</th><th scope="col" id="lower-is-better">Lower is better</th><th scope="col">Its value</th><th scope="col">Its square</th><th scope="col">Next plots</th></tr>
</thead>
<tbody>
<#list content.variates as name>
<tr><th scope="row" class="name">${name}</th><@box "trait" name "Analyse " + name content.traits/><@box "lower-is-better" name "Lower " + name + " is better"/><@box "covariate" name "Adjust for " + name/><@box "covariate" "square:" + name "Adjust for the square of " + name/><@box "covariate" "neighbours:" + name "Adjust for " + name + " in the next plots"/></tr>
</#list>
</tbody>
</table>
</@site.scroll>
<#else>
<#if readable><p class="warning">There is no column of measurements. Enter each trait’s numbers in a column with a header such as “yield”.</p></#if>
<#list ["trait", "lower-is-better", "covariate"] as name><#list form.all(name) as value><input type="hidden" name="${name}" value="${value}"/></#list></#list>
</#if>
<#if !readable>
<#list ["id", "design", "column"] as name><#list form.all(name) as value><input type="hidden" name="${name}" value="${value}"/></#list></#list>
<#elseif recognised>
<@app.more "Design and columns", ["design", "column"]><@matching/></@app.more>
</#if>
<@app.more "Plots and checks", ["checks", "exclude", "repeats", "as-sown"]>
<@app.text name="checks" hint="Names, with commas between. By default, the plan’s." class="broad"/>
<@app.text name="exclude" hint="Plot numbers, or SITE:NUMBER, with commas between." class="broad"/>
<@app.choice "repeats" {"": "Refuse them", "mean": "Take their mean", "first": "Take the first", "last": "Take the last"} "Several values for one plot."/>
<@app.tick "as-sown" "Where the sheet differs from the plan."/>
</@app.more>
<@app.more "Methods and comparisons", ["method", "scope", "residual", "compare", "compare-all", "adjust", "trend", "contrast", "random-entries", "interblock-slopes", "standardized"]>
<#assign methods = {"": "All that apply"}><#list content.methods as method><#assign methods += {method: method}></#list>
<@app.choice "method" methods/>
<@app.choice "scope" {"": "Each site and across", "site": "Each site", "across-sites": "Across sites"}/>
<@app.choice "residual" {"": "One for each site", "common": "One for all sites"}/>
<@app.choice "adjust" {"": "Tukey", "holm": "Holm", "none": "None"} "Of tests of pairs."/>
<@app.text name="compare" hint="All pairs of these are tested, with letter groups." class="broad"/>
<@app.text "trend" "Row-column: R1, C1, R1C1."/>
<@app.text "contrast" "Split-plot: sub:0=-1,100=1."/>
<@app.tick "compare-all" "Up to 250 entries."/>
<@app.tick "random-entries" "For BLUPs and heritability."/>
<@app.tick "interblock-slopes" "A second for each covariate."/>
<@app.tick "standardized" "Also, across sites."/>
</@app.more>
<@app.more "Reading the file", ["sheet", "missing", "decimal", "encoding"], !readable>
<@app.text "sheet" "Of a workbook with several."/>
<@app.text "missing" "Such as -9, besides NA."/>
<@app.choice "decimal" {"": "As the file shows", "point": "Point", "comma": "Comma"}/>
<@app.text "encoding" "Such as windows-1251."/>
</@app.more>
<p class="actions"><button id="go">${(readable && content.variates?has_content)?then("Analyse", "Read again")}</button> <a href="/analyze">Start with other sheets</a></p>
</form>
</@app.shell>
