<#-- plan.html and plan.pdf. Each <section> starts a page. -->
<#import "parts.ftlh" as kit>
<#import "summary.ftlh" as summary>
<#import "map.ftlh" as map>
<#import "entries.ftlh" as entries>
<#import "recording.ftlh" as recording>
<#assign shortList = entryPages?size == 1 && entryPages[0][0]?size lte 12>
<@kit.frame title="Field plan ${plan.id}">
<section>
<@summary.summary/>
<#if shortList><@entries.table entryPages[0]/></#if>
</section>
<#list sites as site>
<@map.pages site/>
<@recording.sheets site/>
</#list>
<#if !shortList>
<#list entryPages as columns>
<section class="new-page"><@entries.table columns/></section>
</#list>
</#if>
</@kit.frame>
