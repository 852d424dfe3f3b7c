<#-- The report of an analysis. Its model is a ReportPage. -->
<#import "/page.ftlh" as page>
<#import "reading.ftlh" as sheet>
<#import "sections.ftlh" as sections>
<@page.frame title="${title}: ${id}" styles=["report/report.css"] footer=id>
<@page.masthead "Trial report" title><span class="id name">${id}</span> · ${subtitle}</@page.masthead>
<main>
<@sheet.section reading/>
<@sections.all chapters warnings departures/>
</main>
<footer>Made by Furrow for <span class="id name">${id}</span>. Every mean, unrounded, is in means.csv.</footer>
</@page.frame>
