<#-- The body of a report, from the parts of a ReportPage. The web app shows it too. -->
<#import "/glossary.ftlh" as glossary>
<#import "chapter.ftlh" as part>
<#import "table.ftlh" as tables>

<#macro each chapter>${chapter.interaction.noun?cap_first} by ${chapter.interaction.noun}</#macro>

<#macro all chapters warnings departures>
<#local leading = chapters?filter(chapter -> !chapter.supporting)?sequence>
<#local several = leading?size gt 1>
<section id="findings">
<#list leading as chapter>
<#if several><h3><a href="#${chapter.anchor}">${chapter.heading}</a></h3></#if>
<@part.finding chapter true, !several/>
</#list>
<@part.warnings warnings/>
<#list chapters as chapter><#list chapter.sites as table><@tables.show table/></#list></#list>
<#list departures>
<p class="note"><#items as table><a href="#departures">${table.title}</a>: ${table.rows?size}. </#items></p>
</#list>
</section>
<#local supporting = chapters?filter(chapter -> chapter.supporting)?sequence>
<nav aria-label="Contents" class="contents"><span class="muted">On this page:</span>
<#list leading as chapter><#if several><a href="#${chapter.anchor}">${chapter.heading}</a><#else><@part.links chapter/></#if></#list>
<#if supporting?has_content><a href="#each"><@each supporting[0]/></a></#if>
<a href="#terms">What the terms mean</a>
</nav>

<#list chapters as chapter>
<section id="${chapter.anchor}"<#if chapter.supporting> class="supporting"</#if>>
<#if chapter.supporting>
<#if chapter?is_first || !chapters[chapter?index - 1].supporting><h2<#if chapter.anchor == supporting[0].anchor> id="each"</#if>><@each chapter/></h2></#if>
<h3>${chapter.heading}</h3>
<@part.finding chapter false/>
<#if chapter.methods?has_content>
<#if chapter.fit.fewLost?has_content><p class="small">${chapter.fit.fewLost}</p></#if>
<details class="printed">
<summary>Means, analysis and field maps</summary>
<p class="model"><strong>Model.</strong> ${chapter.methods[0].result.model()}</p>
<@part.body chapter true/>
</details>
</#if>
<#else>
<#if several><h2>${chapter.heading}</h2><@part.finding chapter/></#if>
<#if several && chapter.methods?has_content><nav aria-label="${chapter.heading}" class="contents"><@part.links chapter/></nav></#if>
<@part.body chapter several/>
</#if>
</section>
</#list>

<#list departures>
<section id="departures">
<h2>Departures from the plan</h2>
<#items as table><@tables.show table/></#items>
</section>
</#list>
<@glossary.list/>
</#macro>
