<#-- plan.html and plan.pdf. Each <@kit.part/>
<section> starts a page. -->
<#import "parts.ftlh" as kit>
<#import "summary.ftlh" as summary>
<#import "map.ftlh" as map>
<#import "entries.ftlh" as entries>
<#import "recording.ftlh" as recording>
<@kit.frame title="Field plan ${plan.id}">
<@kit.part/>
<section>
<@summary.summary/>
<#if shortList><div class="below"><@entries.table entryPages[0]/></div></#if>
</section>
<#list sites as site>
<@map.pages site/>
<@recording.sheets site/>
</#list>
<#if !shortList>
<#list entryPages as columns>
<#if columns?index % 5 == 0><@kit.part/></#if>
<section class="new-page"><@entries.table columns entryPages[0]?size/></section>
</#list>
</#if>
</@kit.frame>
