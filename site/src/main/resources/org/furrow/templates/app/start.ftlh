<#import "/page.ftlh" as page>
<#import "parts.ftlh" as app>
<@app.shell title="Start">
<@page.masthead kicker="Furrow" title="A field trial, from design to result"/>
<p class="lead">One ID ties the printed plan to the harvest. The randomization decides the analysis, so there is no model
to write.</p>
<#if !content.plans?has_content><@app.example/></#if>
<ol class="steps">
<li><h2><a href="/index.html">Look up a design</a></h2><p>The best designs in blocks of two, and the <a href="/lattices.html">lattices</a>, each with its efficiency.</p></li>
<li><h2><a href="/plan">Make a plan</a></h2><p>Say what you have, compare the designs that fit, and print the map, labels and field book.</p></li>
<li><h2><a href="/analyze">Analyse a harvest</a></h2><p>Bring the field book back filled in, and read which entries did best and how surely.</p></li>
<li><h2>Go on</h2><p><a href="/select">Select</a> the entries to keep, and <a href="/allocate">allocate</a> next season’s plots among entries, replicates and sites.</p></li>
</ol>
<#if content.plans?has_content>
<h2>Latest plans</h2>
<@app.plans content.plans/>
<#if content.total gt content.plans?size><p><a href="/plans">All ${content.total} plans</a></p></#if>
<@app.example "quiet"/>
</#if>
<p class="small muted">Nothing leaves this computer. Plans and uploaded sheets are kept in <span class="id name">${content.folder}</span>.</p>
</@app.shell>
