<#-- What the app's pages share. A field has the name of its command-line option, and its value is in content.form. -->
<#import "/site/frame.ftlh" as site>

<#assign labels = {
  "entries": "Entries", "checks": "Checks", "replicates": "Replicates", "sites": "Sites", "width": "Field width",
  "design": "Design", "block-size": "Block size", "check-in-every-block": "Checks in every block",
  "repeats": "Repeats", "effort": "Search effort", "blocks": "Blocks", "checks-per-block": "Checks per block",
  "rows": "Rows", "columns": "Columns", "main": "Main-plot levels", "sub": "Subplot levels", "seed": "Seed",
  "start": "First plot’s corner", "first-plot": "First plot’s number", "border": "Border plots",
  "plot-size": "Plot size", "side-by-side": "Replicates side by side", "row-by-row": "Number row by row",
  "trait": "Traits", "paper": "Paper", "labels": "Label sheet", "label-order": "Order of labels",
  "sow-along": "Sow along", "id": "Plan or design ID", "column": "Columns", "covariate": "Covariate",
  "lower-is-better": "Lower is better", "exclude": "Plots to leave out", "as-sown": "Entries as sown",
  "sheet": "Worksheet", "missing": "Codes for no value", "decimal": "Decimal mark", "encoding": "Encoding",
  "method": "Method", "scope": "Scope", "residual": "Error variance", "random-entries": "Entries as random",
  "compare": "Entries to compare", "compare-all": "Compare all pairs", "adjust": "Adjustment", "trend": "Field trend",
  "contrast": "Contrast", "interblock-slopes": "Slopes between blocks", "standardized": "Standardized means",
  "plots": "Plots", "select": "Entries to select", "entry-variance": "Entry variance",
  "interaction-variance": "Interaction variance", "error-variance": "Error variance", "max-entries": "Most entries",
  "max-replicates": "Most replicates", "max-sites": "Most sites", "budget": "Budget", "plot-cost": "Cost of a plot",
  "entry-cost": "Cost of an entry", "site-cost": "Cost of a site"}>

<#assign sheetTypes = ".csv,.tsv,.txt,.xlsx,.xls,.ods,.zip">

<#macro shell title section="" head="">
<#local script><script src="/app.js" defer="defer"></script>${head}</#local>
<@site.shell title=title section=section class="app" head=script><#nested></@site.shell>
</#macro>

<#-- A message of the library's, in which each option that has a field is called by that field's label. -->
<#macro say text>
<#list text?matches(r"(?s)(?<![\w'-])--([a-z][a-z-]*)|.[^-]*") as piece>
<#local name = piece?groups[1]!"">
<#if labels[name]??><a class="option" href="#${name}">${labels[name]}</a><#else>${piece}</#if><#t>
</#list>
</#macro>

<#macro fault text=content.fault>
<#if text?has_content>
<div class="fault" id="fault" role="alert" tabindex="-1"><#list text?split("\n") as line><p><@say line/></p></#list></div>
</#if>
</#macro>

<#macro field name hint="" class="">
<div class="field ${class}">
<label for="${name}">${labels[name]}</label>
<#nested>
<#if hint?has_content><span class="hint" id="${name}-hint">${hint}</span></#if>
</div>
</#macro>

<#macro marks name hint> id="${name}" name="${name}"<#if hint?has_content> aria-describedby="${name}-hint"</#if><#if (content.fault!"")?matches("(?s)--" + name + " (takes|must) .*")> aria-invalid="true"</#if></#macro>

<#-- mode is the keyboard that a phone shows; offers are values to pick from. -->
<#macro text name hint="" mode="text" class="" offers=[]>
<@field name hint class>
<input<@marks name hint/> value="${content.form.text(name)}" inputmode="${mode}" spellcheck="false"<#if offers?has_content> list="${name}-offers" autocomplete="off"</#if>/>
<#list offers><datalist id="${name}-offers"><#items as offer><option value="${offer}"></option></#items></datalist></#list>
</@field>
</#macro>

<#macro whole name hint=""><@text name hint "numeric"/></#macro>

<#macro choice name options hint="">
<@field name hint>
<select<@marks name hint/>>
<#list options as value, label><option value="${value}"<#if content.form.text(name) == value> selected="selected"</#if>>${label}</option></#list>
</select>
</@field>
</#macro>

<#macro tick name hint="">
<div class="field tick">
<label><input type="checkbox"<@marks name hint/><#if content.form.has(name)> checked="checked"</#if>/> ${labels[name]}</label>
<#if hint?has_content><span class="hint" id="${name}-hint">${hint}</span></#if>
</div>
</#macro>

<#-- Further fields, which are folded away unless one is filled in or is named in the fault. -->
<#macro more title names open=false>
<#local named = names?filter(name -> (content.fault!"")?contains("--" + name))?size gt 0>
<details class="more"<#if open || named || content.form.hasAny(names)> open="open"</#if>>
<summary>${title}</summary>
<div class="fields"><#nested></div>
</details>
</#macro>

<#macro sheets label required=false>
<div class="drop">
<label for="file">${label}</label>
<input type="file" id="file" name="file" multiple="multiple" accept="${sheetTypes}" data-most-bytes="${content.mostBytes}" aria-describedby="file-hint"<#if required> required="required" data-submit=""</#if>/>
<span class="hint" id="file-hint"><#nested></span>
<#if !required><button class="quiet">Try again</button></#if>
</div>
</#macro>

<#macro command line><div class="command"><pre>${line}</pre></div></#macro>

<#macro example class=""><form method="post" action="/example" class="example"><button id="example" class="${class}">Open an example trial</button> <span class="hint">A lattice at three sites, with a simulated harvest.</span></form></#macro>

<#macro plans lines>
<@site.scroll "Saved plans">
<table class="listing">
<thead><tr><th scope="col">Plan</th><th scope="col" class="num">Entries</th><th scope="col" class="num">Sites</th><th scope="col" class="num">Plots</th><th scope="col" class="num roomy">Saved</th></tr></thead>
<tbody>
<#list lines as line>
<tr>
<td><a class="id name" href="/plans/${line.id}">${line.id}</a><#if line.example> <span class="tag">simulated example</span></#if><span class="hint<#if line.plots == 0> caution</#if>">${line.title?replace(" x ", " × ")}</span></td>
<#list [line.entries, line.sites, line.plots] as count><td class="num"><#if count gt 0>${count}</#if></td></#list>
<td class="num roomy">${line.saved}</td>
</tr>
</#list>
</tbody>
</table>
</@site.scroll>
</#macro>
