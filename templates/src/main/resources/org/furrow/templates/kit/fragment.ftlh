<#-- One site's map, to be shown inside another page. -->
<#import "map.ftlh" as map>
<div>
<style>
<#include "/kit/map.css" parse=false>
</style>
<@map.pages sites[0]/>
</div>
