<#import "/page.ftlh" as page>
<#import "/site/frame.ftlh" as site>
<#import "/chart.ftlh" as drawing>
<#import "/report/reading.ftlh" as read>
<#import "parts.ftlh" as app>
<#assign form = content.form readable = content.sheets?has_content preview = content.preview asking = preview.question?has_content>
<#assign ready = readable && content.variates?has_content && !asking>
<#assign recognised = content.sheets?filter(sheet -> sheet.planId?has_content)?size gt 0 || content.plans?seq_contains(form.text("id"))>
<#assign id = {"name": "id", "flag": "--id", "label": "Plan or design ID", "hint": "Instead, if Furrow made the plan or has the design."}>
<#assign drawn = ["design", "column", "factor", "trait", "covariate", "lower-is-better"]>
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
<#local kinds = {"": recognised?then("As planned", "As the columns show")}>
<#list content.kinds as kind><#local kinds += {kind.label(): {"blocks": "Blocks, complete or not", "augmented": "Augmented blocks", "unblocked": "Completely randomized"}[kind.label()]!kind.label()?cap_first?replace("-row-", " row-")}></#list>
<@app.choice app.named("design") kinds/>
<@app.text id "broad" content.plans/>
<div class="fields whole" id="column">
<#list content.matches as match>
<div class="field">
<label for="column-${match.role}">${(read.parts[match.role]!match.role)?cap_first}</label>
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
<#local units = {"": "", "main=": " on main plots or strips", "sub=": " on subplots or sub strips", "subsub=": " on sub-subplots"}>
<#local chosen = form.all("factor")>
<div class="fields whole" id="factor">
<#list 0..[chosen?size, 3]?max as place>
<div class="field">
<label for="factor-${place}">Factor ${place + 1}</label>
<select id="factor-${place}" name="factor">
<option value="">None</option>
<#list units as unit, where><optgroup label="Crossed${where}"><#list content.headers as header><option value="${unit + header}"<#if (chosen[place]!"") == unit + header> selected="selected"</#if>>${header}${where}</option></#list></optgroup></#list>
</select>
</div>
</#list>
</div>
</#macro>

<@app.shell title="Analyse a harvest" section="analyze">
<@page.masthead kicker="Analyse" title=content.problems?has_content?then("Correct the sheet", "Choose what to analyse")/>
<form method="post" action="/analyze" enctype="multipart/form-data">
<#-- The Enter key presses a form's first button, which must do what the last one does. -->
<button hidden="hidden"></button>
<input type="hidden" name="upload" value="${form.text("upload")}"/>
<input type="hidden" name="step" value="${ready?then("analyze", "read")}"/>
<#if content.problems?has_content>
<@app.fault "Nothing was analysed. Correct these in your sheet and upload it again, or change the options below."/>
<#list content.problems as sheet><@problems sheet/></#list>
<#elseif !asking>
<@app.fault/>
</#if>
<#if (content.fault?has_content && !asking) || !content.variates?has_content>
<@app.sheets "Corrected sheets">They take the place of all the earlier ones. Your choices below are kept.</@app.sheets>
</#if>
<#list content.sheets>
<table class="listing" id="sheets">
<thead><tr><th scope="col">Sheet</th><th scope="col" class="num">Rows</th><th scope="col">Plan</th></tr></thead>
<tbody>
<#items as sheet>
<tr><td class="name">${sheet.file}</td><td class="num">${sheet.rows}</td><td><#if sheet.planAtHand><a class="id name" href="/plans/${sheet.planId}">${sheet.planId}</a><#elseif sheet.planId?has_content><span class="id name">${sheet.planId}</span><span class="hint caution">Not among the saved plans, so the sheet’s own design columns are used.</span><#else><span class="muted">None is named</span></#if></td></tr>
</#items>
</tbody>
</table>
</#list>
<#if readable && !recognised>
<#if asking>
<h2 id="question">Which is true?</h2>
<p><@app.say preview.question/></p>
<ul id="answers"><#list preview.choices as choice><li><a href="/analyze${choice.form.query()}">${choice.meaning}</a></li></#list></ul>
</#if>
<#list preview.reading as reading>
<h2 id="reading">How the sheet was read</h2>
<@page.warnings reading.warnings/>
<p><strong>${reading.design}</strong></p>
<#list reading.notes as note><p><@app.say note/></p></#list>
<@site.scroll "The columns"><@read.columns reading/></@site.scroll>
<#list preview.maps as map><figure class="as-read"><@site.scroll map.title><@drawing.svg map/></@site.scroll><figcaption>${map.title}. ${map.caption}</figcaption></figure></#list>
</#list>
<details class="more"<#if (!preview.reading?has_content && !asking) || content.fault?has_content> open="open"</#if>>
<summary>Match the columns yourself</summary>
<div class="fields"><@matching/><@app.options app.groups[0] drawn/></div>
<p><button class="quiet" name="again" value="read">Read again</button></p>
</details>
</#if>
<#if asking>
<#elseif content.variates?has_content>
<h2 id="trait">Traits and covariates</h2>
<p class="small muted">The ticked traits are analysed. If you wish, adjust them for a covariate such as the stand: for its value in the plot, for its square too if its effect is curved, or for its value in the neighbouring plots.</p>
<@site.scroll "Traits and covariates">
<table class="ticks" id="covariate">
<thead>
<tr><td></td><th scope="colgroup" colspan="2" class="span">Analyse</th><th scope="colgroup" colspan="3" class="span">Adjust for</th></tr>
<tr><th scope="col">Column</th><th scope="col">Trait</th><th scope="col" id="lower-is-better">Lower is better</th><th scope="col">Its value</th><th scope="col">Its square</th><th scope="col">Neigh&shy;bours</th></tr>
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
<#list ["id", "design", "column", "factor"] as name><#list form.all(name) as value><input type="hidden" name="${name}" value="${value}"/></#list></#list>
<#elseif recognised>
<@app.more app.groups[0], form.hasAny(["design", "column", "factor"]) || content.fault?matches("(?s).*--(design|column|factor).*"), drawn><@matching/></@app.more>
</#if>
<#list app.groups[1..] as group><@app.more group=group open=(group?is_last && !readable) offers={"method": content.methods}/></#list>
<p class="actions"><button id="go">${ready?then("Analyse", "Read again")}</button> <a href="/analyze">Start with other sheets</a></p>
</form>
</@app.shell>
