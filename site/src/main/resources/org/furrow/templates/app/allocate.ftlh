<#import "/page.ftlh" as page>
<#import "/site/frame.ftlh" as site>
<#import "parts.ftlh" as app>
<#assign saved = {"name": "file", "flag": "--from", "label": "Saved analysis", "hint": "Its results.json. It gives the variances that you leave empty."}>
<@app.shell title="Allocate" section="allocate">
<@page.masthead kicker="Allocate" title="Spend next season’s plots">More entries, replicates, sites or years: which gives the greatest genetic advance?</@page.masthead>
<@app.fault content.fault, [saved]/>
<form method="post" action="/allocate" enctype="multipart/form-data">
<#if content.form.has("source")>
<p class="note">The variances are those of <span class="name">${content.form.text("source")}</span>, across its sites.</p>
<#elseif !content.answer??>
<p class="small muted">The report of a trial at several sites has a link that fills in the variances.</p>
</#if>
<#list app.groups[0..1] as group><div class="fields"><@app.options group/></div></#list>
<@app.more app.groups[2] content.form.has("upload")>
<@app.labelled saved "broad"><input type="file"<@app.marks saved/> accept=".json"/></@app.labelled>
<#if content.form.has("upload")><div class="field beside-field"><label><input type="checkbox" name="upload" value="${content.form.text("upload")}" checked="checked"/> Use the uploaded one</label></div></#if>
</@app.more>
<#list app.groups[3..] as group><@app.more group/></#list>
<p class="actions"><button id="go">Allocate</button></p>
</form>
<#if content.answer??>
<#assign answer = content.answer allocation = answer.allocation best = allocation.best()>
<h2 id="answer">Genetic advance</h2>
<p class="lead">Test ${best.describe()}. Selecting the best ${(allocation.selected == 1)?then("one", allocation.selected)} is expected to gain ${answer.gains.format(best.gain)} over the mean of all.</p>
<#list allocation.warnings as warning><p class="warning"><@app.say warning/></p></#list>
<#list allocation.notes as note><p class="note"><@app.say note/></p></#list>
<#if allocation.planned??><#assign plan = allocation.planned><p><a id="plan-it" href="/plan?entries=${plan.entries?c}&amp;replicates=${plan.replicates?c}<#if plan.sites gt 1>&amp;sites=${plan.sites?c}</#if>">Plan ${plan.entries} entries in ${words.count(plan.replicates, "replicate")}<#if plan.sites gt 1> at ${plan.sites} sites</#if></a></p></#if>
<@site.scroll "Chart"><figure class="gain">${answer.chart?no_esc}</figure></@site.scroll>
<@site.scroll "Ways to spend the plots">
<table class="listing gains">
<thead><tr><#list ["Entries", "Replicates", "Sites"] + allocation.weighsYears()?then(["Years"], []) + ["Plots", "Gain", "Of best", "Heritability"] + best.cost???then(["Cost"], []) as heading><th scope="col" class="num">${heading}</th></#list><td></td></tr></thead>
<tbody>
<#list answer.shown as option>
<tr<#if option?is_first> class="marked"</#if>><#list [option.entries, option.replicates, option.sites] + allocation.weighsYears()?then([option.years], []) + [option.plots, answer.gains.format(option.gain), numbers.fixed(100 * option.gain / best.gain, 1) + "%", numbers.fixed(option.heritability, 2)] as cell><td class="num">${cell}</td></#list><#if option.cost??><td class="num">${numbers.significant(option.cost, 4)}</td></#if><td class="num"><#if option?is_first>best<#elseif option.nearTie>near tie</#if></td></tr>
</#list>
</tbody>
</table>
</@site.scroll>
<p class="small muted"><#if answer.shown?size lt allocation.options?size>The best ${answer.shown?size} of ${words.count(allocation.options?size, "option")}. </#if>A near tie is within 1% of the best.</p>
<h2 id="repeat">Command line</h2>
<@app.command answer.command/>
</#if>
</@app.shell>
