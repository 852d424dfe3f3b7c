<#-- The sentences of plan.pdf, for when Furrow draws it without the other templates. -->
<#import "summary.ftlh" as summary>
<#import "map.ftlh" as map>
<section><@summary.summary/></section>
<#list sites as site><div data-key="${site.number}"><@map.key site/></div></#list>
