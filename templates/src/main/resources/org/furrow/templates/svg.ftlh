<#-- A chart by itself. Its model is a Chart. -->
<#import "/chart.ftlh" as charts>
<@charts.svg .data_model/>
