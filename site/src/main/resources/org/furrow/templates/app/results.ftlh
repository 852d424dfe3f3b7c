<#import "/page.ftlh" as page>
<#import "/report/sections.ftlh" as sections>
<#import "/report/reading.ftlh" as sheet>
<#import "parts.ftlh" as app>
<#assign report = content.report query = content.form.query()>
<#macro linked text><@app.say text content.fields "/analyze" + query/></#macro>
<#global messageMarkup = linked>
<#assign styles><link rel="canonical" href="/results${query}"/><style><#include "/report/report.css" parse=false></style></#assign>
<@app.shell title=report.title + ": " + report.id section="analyze" head=styles>
<@page.masthead "Trial report" report.title><#if content.saved><a class="id name" href="/plans/${report.id}">${report.id}</a><#else><span class="id name">${report.id}</span></#if> · ${report.subtitle}<#if content.example> <span class="tag">simulated example</span></#if></@page.masthead>
<nav aria-label="This analysis" class="tools">
<a class="button" id="means" href="/results/means.csv${query}">Download the means</a>
<a id="workbook" href="/results/results.xlsx${query}">Workbook</a>
<a href="/results/report.html${query}">Save the report</a>
<a href="/results/results.json${query}">JSON</a>
<a href="/analyze${query}">Change the analysis</a>
<form method="post" action="/results/select${query}"><button class="link" id="select">Select entries</button></form>
<#list content.allocations as next><a class="allocate" href="/allocate${next.form.query()}">Allocate next season<#if content.allocations?size gt 1> by ${next.trait}</#if></a></#list>
<a href="#repeat">Command line</a>
</nav>
<@sheet.section report.reading true/>
<@sections.all report.chapters report.warnings report.departures/>
<h2 id="repeat">Command line</h2>
<p>This repeats the analysis from Furrow’s copy of your sheets, and writes the report into a folder:</p>
<@app.command content.command/>
</@app.shell>
