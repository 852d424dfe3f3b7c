package org.furrow.cli;

/** For each command, a line for each option: a file or "-", the option with a value, and what else it needs. */
final class OptionExamples {
    static final String PLAN = """
            - entries=A,B,C design=rcb replicates=2
            - checks=K,L design=rcb entries=4 replicates=2
            - sites=North,South design=rcb entries=4 replicates=2
            - replicates=3 design=rcb entries=4
            - width=2 design=rcb entries=6 replicates=2
            - main=dry,wet design=split-plot sub=0,50 replicates=3
            - sub=-5,0,5 design=split-plot main=a,b replicates=3
            - subsub=x,y design=strip-plot main=a,b sub=0,50 replicates=3
            - factor=N=0,50|water=dry,wet design=rcb replicates=3
            - plots-per-block=K=2 design=rcb entries=4 checks=K replicates=2
            - cv=12.5 design=lattice-9-2
            - difference=10 cv=12 design=lattice-9-2
            - check-in-every-block=K design=lattice entries=9 replicates=2
            - block-size=2 design=alpha entries=12 replicates=2
            - repeats=2 design=lattice entries=9 replicates=4
            - effort=2 design=alpha entries=10 replicates=3 block-size=3
            - blocks=4 design=augmented entries=15 checks=A,B,C
            - checks-per-block=2 design=augmented entries=15 checks=A,B,C,D replicates=3
            - rows=6 design=augmented-row-column entries=22 checks=A,B columns=6
            - columns=6 design=augmented-row-column entries=22 checks=A,B rows=6
            - latinize=on design=row-column entries=12 replicates=3
            - replicated=3 design=p-rep entries=20
            - entry-plots=G01=3,G02=2 design=p-rep entries=20
            - check-plots=3 design=p-rep entries=20 checks=A,B
            - sites-per-entry=2 design=sparse entries=12 sites=3
            - capacity=1=10,2=8,3=6 design=sparse entries=12 sites=3 sites-per-entry=2
            - site-width=2=2 design=rcb entries=6 replicates=2 sites=2
            - site-start=2=bottom-left design=lattice-9-2 sites=2
            - skip=r1c1,r3 design=lattice-9-2
            - apart=on design=rcb entries=4 replicates=8
            - start=bottom-right design=lattice-9-2
            - first-plot=1 design=lattice-9-2
            - border=1 design=lattice-9-2
            - plot-size=1,5x6 design=lattice-9-2
            - seed=-4 design=lattice-9-2
            - side-by-side=on design=lattice-9-2
            - row-by-row=on design=lattice-9-2
            lists.zip sheet=b design=rcb replicates=2
            names.csv encoding=windows-1251 design=rcb replicates=2
            """;

    static final String PRINT = """
            plan.html trait=yield,height
            traits.trt trait-format=rust=1..9|day=date trait=rust,day
            plan.pdf paper=letter only=plan.pdf
            labels.pdf labels=L7163 only=labels.pdf
            labels.pdf label-order=entry only=labels.pdf
            sowing-order.csv sow-along=columns only=sowing-order
            - only-site=2 only=fieldbook.csv
            - only=plan.html,fieldbook.csv
            """;

    static final String ANALYZE = """
            elsewhere.csv design=unblocked
            elsewhere.csv column=block= design=blocks
            split.csv factor=main factor=sub design=blocks
            lattice.csv transform=yield=log
            lattice.csv trait=yield
            lattice.csv years=2026 scope=across-sites
            wide.csv side-by-side=replicates
            cuts.csv trait-by=cut design=blocks
            days.csv since=2026-04-15 design=blocks
            table.csv axes=1 design=means
            lattice.csv covariate=stand trait=yield
            lattice.csv checks=G1,G2
            lattice.csv exclude=1:101,2:102
            twice.csv repeats=last
            resown.csv as-sown=on
            lattice.csv lower-is-better=yield
            lattice.csv method=intrablock method=reml
            lattice.csv scope=site
            lattice.csv residual=common
            lattice.csv compare=G1,G2,G3
            lattice.csv compare-all=on
            lattice.csv adjust=holm compare-all=on
            grid.csv trend=R1,C1
            split.csv contrast=sub:0=-1,100=1|main:a=1,b=-1
            lattice.csv random-entries=on
            lattice.csv random-checks=on random-entries=on checks=G1,G2
            lattice.csv interblock-slopes=on covariate=stand
            lattice.csv standardized=on
            sites.zip sheet=1|2
            lattice.csv missing=-9,20
            commas.csv decimal=comma design=blocks
            accents.csv encoding=windows-1251 design=blocks
            """;

    static final String ALLOCATE = """
            - plots=90
            - select=3
            - entry-variance=4
            - interaction-variance=0.5
            - error-variance=1e1
            results.json trait=yield
            - entries=10
            - max-entries=5
            - max-replicates=1 max-sites=1
            - max-sites=1
            - year-variance=2
            - site-year-variance=2
            - max-years=2 year-variance=9
            - year-cost=25 budget=60 plot-cost=1 year-variance=9
            - budget=30 plot-cost=1
            - plot-cost=1 budget=30
            - entry-cost=2 budget=60 plot-cost=1
            - site-cost=10 budget=60 plot-cost=1
            """;

    static final String SELECT = """
            results.json keep=3
            results.json weight=stand=1
            results.json limit=yield<65
            results.json lower-is-better=yield
            results.json with-checks=on checks=G1
            results.json checks=G9,G8
            results.json site=2 weight=stand=1
            """;

    private OptionExamples() {}
}
