<#-- What the app's pages share. A field has the name of its command-line option, and its value is in content.form. -->
<#import "/site/frame.ftlh" as site>

<#-- The fields of the declared options, and the titles of their groups in order. -->
<#assign declared = content.fields![] groups = []>
<#list declared as field><#if !groups?seq_contains(field.group)><#assign groups += [field.group]></#if></#list>
<#function named name><#return declared?filter(field -> field.name == name)?first></#function>
<#assign sheetTypes = ".csv,.tsv,.txt,.xlsx,.xls,.ods,.zip">

<#macro shell title section="" head="">
<#local script><script src="/app.js" defer="defer"></script>${head}</#local>
<@site.shell title=title section=section class="app" head=script><#nested></@site.shell>
</#macro>

<#-- A message of the library's, in which each option that has a field is called by that field's label. With an address, the fields are only those of own, on that page. -->
<#macro say text own=[] address="">
<#list text?matches(r"(?s)(?<![\w'-])--[a-z][a-z-]*|.[^-]*") as piece>
<#list (address?has_content?then([], declared) + own)?filter(field -> field.flag == piece) as field><a class="option" href="${address}#${field.name}">${field.label}</a><#else>${piece}</#list><#t>
</#list>
</#macro>

<#global messageMarkup = say>

<#macro fault text=content.fault own=[]>
<#if text?has_content>
<div class="fault" id="fault" role="alert" tabindex="-1"><#list text?split("\n") as line><p><@say line own/></p></#list></div>
</#if>
</#macro>

<#macro hint field><#if field.hint?has_content><span class="hint" id="${field.name}-hint">${field.hint}</span></#if></#macro>
<#macro labelled field class=""><div class="field ${class}"><label for="${field.name}">${field.label}</label><#nested><@hint field/></div></#macro>
<#macro marks field> id="${field.name}" name="${field.name}"<#if field.hint?has_content> aria-describedby="${field.name}-hint"</#if><#if (content.fault!"")?matches("(?s)" + field.flag + " (takes|must) .*")> aria-invalid="true"</#if></#macro>

<#-- mode is the keyboard that a phone shows; offers are values to pick from. -->
<#macro text field class="" offers=[] mode="text">
<@labelled field class>
<input<@marks field/> value="${content.form.all(field.name)?join(", ")}" inputmode="${mode}" spellcheck="false"<#if offers?has_content> list="${field.name}-offers" autocomplete="off"</#if>/>
<#list offers><datalist id="${field.name}-offers"><#items as offer><option value="${offer}"></option></#items></datalist></#list>
</@labelled>
</#macro>

<#macro lines field rows=2 class="broad">
<@labelled field class><textarea<@marks field/> rows="${rows}" spellcheck="false">
${content.form.all(field.name)?join("\n")}</textarea></@labelled>
</#macro>

<#macro choice field choices=field.syntax.choices>
<@labelled field, (choices?values?filter(label -> label?length gt 22)?size gt 0)?then("broad", "")>
<select<@marks field/>>
<#list choices as value, label><option value="${value}"<#if content.form.text(field.name) == value> selected="selected"</#if>>${label}</option></#list>
</select>
</@labelled>
</#macro>

<#-- A declared option, in the control that suits its syntax. A list with offers has a box for each. -->
<#macro option field offers>
<#local kind = field.syntax.kind name = field.name>
<#if kind == "FLAG">
<div class="field tick"><label><input type="checkbox"<@marks field/><#if content.form.has(name)> checked="checked"</#if>/> ${field.label}</label><@hint field/></div>
<#elseif kind == "CHOICE"><@choice field/>
<#elseif kind.isList() && offers?has_content>
<fieldset class="field broad" id="${name}"><legend>${field.label}</legend><#list offers as offer><label><input type="checkbox" name="${name}" value="${offer}"<#if content.form.names(name)?seq_contains(offer)> checked="checked"</#if>/> ${offer}</label></#list><@hint field/></fieldset>
<#elseif kind.repeats() && !kind.isList()><@lines field/>
<#else><@text field, (kind.isList() || offers?has_content)?then("broad", ""), offers, {"WHOLE": "numeric", "NUMBER": "decimal"}[kind]!"text"/>
</#if>
</#macro>

<#-- The options of a group, boxes to tick last, except those that the page draws in its own way. -->
<#macro options group except=[] offers={}>
<#local shown = declared?filter(field -> field.group == group && !except?seq_contains(field.name))>
<#list shown?filter(field -> field.syntax.kind != "FLAG") + shown?filter(field -> field.syntax.kind == "FLAG") as field><@option field offers[field.name]![]/></#list>
</#macro>

<#-- A group that is folded away unless one of its fields is filled in or is named in the fault. -->
<#macro more group open=false except=[] offers={}>
<#local used = declared?filter(field -> field.group == group && !except?seq_contains(field.name) && (content.form.has(field.name) || (content.fault!"")?contains(field.flag)))>
<details class="more"<#if open || used?has_content> open="open"</#if>>
<summary>${group}</summary>
<div class="fields"><#nested><@options group except offers/></div>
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

<#-- A count as it is, and any other figure to three digits. -->
<#macro figure it>${(it.value == it.value?round)?then(numbers.fixed(it.value, 0), numbers.significant(it.value, 3))}</#macro>
