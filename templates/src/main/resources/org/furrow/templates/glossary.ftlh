<#-- The definition of each term, for every page. ManualPagesTest holds docs/glossary.md to the same words. -->
<#assign meanings = {
"Adjusted mean": "An entry's mean, corrected for the blocks, soil and covariates that its plots happened to get.",
"AIC": "Akaike's criterion for choosing between models: the deviance plus twice the number of parameters. Lower is better.",
"AMMI, GGE": "Two ways to draw a table of entries by sites on two axes, as a biplot. AMMI draws only the interaction; GGE includes the entries' means.",
"Analysis of variance": "A table that divides the variation among plots between its sources, and tests each against its error.",
"Block": "A group of plots on like ground. A complete block holds every entry, and an incomplete block only some.",
"BLUP": "The best linear unbiased prediction of an entry's difference from the average. It is drawn towards zero, because extreme results are partly luck. Its standard error is the prediction error (PE).",
"Cell": "One combination of the levels of several factors, such as a variety at a rate of nitrogen.",
"Check": "A known variety with which the other entries are compared.",
"Coefficient of variation (CV)": "The standard deviation of a plot's error, as a percentage of the mean.",
"Confounded": "Two effects are confounded if the layout makes it impossible to tell them apart.",
"Contrast": "A planned comparison, such as a control against the average of two treatments.",
"Covariate": "A measurement, such as the stand, for whose effect a trait is corrected.",
"Degrees of freedom (df)": "The number of independent comparisons behind an estimate. With few for error, standard errors are unreliable.",
"Deviance": "How badly a model fits: −2 times its residual log likelihood. Only differences between models matter.",
"Efficiency factor": "The share of the information on entries that is left when they are compared only within blocks. It is 1 for complete blocks.",
"Eliminating, ignoring": "In an analysis of variance, “entries eliminating blocks” is what entries explain after blocks are allowed for. “Ignoring” makes no such allowance.",
"Entry": "A line, variety or treatment under test.",
"Environment": "A site in one year, or one of several trials there.",
"Error": "The variation between plots that the model does not explain.",
"Factor": "A kind of treatment, such as nitrogen. Its levels are the rates or types that are tried.",
"Factor-analytic model": "A model that explains how entries respond to sites by a few shared patterns, its axes.",
"Filler": "A spare place that is sown, but not recorded.",
"Fixed, random": "A fixed effect is estimated by itself. Random effects are taken as a sample from a population: their variance is estimated, and each is predicted by its BLUP.",
"Heritability": "The share of the variation among entries' means that is genetic. The generalized heritability also allows for blocks and unequal replication.",
"Interaction": "A difference that depends on something else. “Entries × sites” means that the differences between entries change from site to site.",
"Intrablock, interblock": "Intrablock information on entries comes from comparing plots within a block, and interblock information from comparing the totals of blocks.",
"Least significant difference (LSD)": "The smallest difference that is significant at 5%, for two means chosen beforehand.",
"Main plot": "A large plot that gets one level of a factor, and is split into subplots for another.",
"p value": "The chance of a result at least this extreme if there were no true difference.",
"REML": "Residual maximum likelihood, the usual way to estimate variances in a model with fixed and random effects.",
"Replicate": "A part of the field that holds every entry once. Without such parts, the replicates are the plots of each entry.",
"Residual": "A plot's value less the value that the model fits to it. A studentized residual is divided by its standard error.",
"Resolvable": "A design is resolvable if its blocks can be grouped into replicates.",
"Sigma": "The standard deviation of a plot's error. A plan gives its standard errors as multiples of it.",
"Spatial model": "A model in which near plots have more alike soil than distant ones. In AR1 × AR1, the likeness falls by a constant factor with each row, and by another with each column.",
"Standard error (SE)": "The typical size of the error in an estimate. A 95% interval reaches about two to each side.",
"Stratum": "The comparisons that share one error, such as those between main plots.",
"Variance": "The square of a standard deviation. Those of independent sources add up.",
"Wald test": "The counterpart of the analysis of variance's F test in a model with random effects."
}>

<#macro definitions>
<dl class="terms">
<#list meanings as term, meaning>
<dt>${term}</dt><dd>${meaning}</dd>
</#list>
</dl>
</#macro>

<#-- The same, folded. -->
<#macro list>
<details id="terms">
<summary>What the terms mean</summary>
<@definitions/>
</details>
</#macro>
