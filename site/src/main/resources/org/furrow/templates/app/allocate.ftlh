<#import "/page.ftlh" as page>
<#import "/site/frame.ftlh" as site>
<#import "parts.ftlh" as app>
<@app.shell title="Allocate" section="allocate">
<@page.masthead kicker="Allocate" title="Spend next season’s plots">More entries, more replicates or more sites: which gives the greatest genetic advance?</@page.masthead>
<@app.fault content.fault?replace(", or take the variances from an analysis with --from", "")/>
<form action="/allocate#answer">
<#if content.form.has("source")>
<p class="note">The variances are those of <span class="name">${content.form.text("source")}</span>, across its sites.</p>
<#elseif !content.answer??>
<p class="small muted">The report of a trial at several sites has a link that fills in the variances.</p>
</#if>
<div class="fields">
<@app.whole "plots" "Over all sites."/>
<@app.whole "select" "By default, one."/>
</div>
<div class="fields">
<@app.text "entry-variance" "Genetic, among entries." "decimal"/>
<@app.text "interaction-variance" "Entry by site." "decimal"/>
<@app.text "error-variance" "Of one plot." "decimal"/>
</div>
<@app.more "Limits", ["entries", "max-entries", "max-replicates", "max-sites"]>
<@app.whole "entries" "Fix them, and list every way."/>
<@app.whole "max-entries"/>
<@app.whole "max-replicates"/>
<@app.whole "max-sites"/>
</@app.more>
<@app.more "Costs", ["budget", "plot-cost", "entry-cost", "site-cost"]>
<@app.text "budget" "Instead of the plots, or as well." "decimal"/>
<@app.text "plot-cost" "" "decimal"/>
<@app.text "entry-cost" "Beside its plots." "decimal"/>
<@app.text "site-cost" "Beside its plots." "decimal"/>
</@app.more>
<p class="actions"><button id="go">Allocate</button></p>
</form>
<#if content.answer??>
<#assign answer = content.answer allocation = answer.allocation best = allocation.best()>
<h2 id="answer">Genetic advance</h2>
<p class="lead">Test ${best.describe()}. Selecting the best ${(allocation.selected == 1)?then("one", allocation.selected)} is expected to gain ${answer.gains.format(best.gain)} over the mean of all.</p>
<#list allocation.warnings as warning><p class="warning"><@app.say warning/></p></#list>
<#list allocation.notes as note><p class="note"><@app.say note/></p></#list>
<#if allocation.command??><p><a id="plan-it" href="/plan${answer.plan.query()}">Plan ${answer.plan.text("entries")} entries in ${words.count(answer.plan.text("replicates")?number, "replicate")}<#if answer.plan.has("sites")> at ${answer.plan.text("sites")} sites</#if></a></p></#if>
<@site.scroll "Chart"><figure class="gain">${answer.chart?no_esc}</figure></@site.scroll>
<@site.scroll "Ways to spend the plots">
<table class="listing gains">
<thead><tr><#list ["Entries", "Replicates", "Sites", "Plots", "Gain", "Of best", "Heritability"] + best.cost???then(["Cost"], []) as heading><th scope="col" class="num">${heading}</th></#list><td></td></tr></thead>
<tbody>
<#list answer.shown as option>
<tr<#if option?is_first> class="marked"</#if>><#list [option.entries, option.replicates, option.sites, option.plots, answer.gains.format(option.gain), numbers.fixed(100 * option.gain / best.gain, 1) + "%", numbers.fixed(option.heritability, 2)] as cell><td class="num">${cell}</td></#list><#if option.cost??><td class="num">${numbers.significant(option.cost, 4)}</td></#if><td class="num"><#if option?is_first>best<#elseif option.nearTie>near tie</#if></td></tr>
</#list>
</tbody>
</table>
</@site.scroll>
<p class="small muted"><#if answer.shown?size lt allocation.options?size>The best ${answer.shown?size} of ${words.count(allocation.options?size, "option")}. </#if>A near tie is within 1% of the best.</p>
<h2 id="repeat">Command line</h2>
<@app.command answer.command/>
</#if>
</@app.shell>
