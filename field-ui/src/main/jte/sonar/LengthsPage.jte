@param org.towerlog.ui.sonar.LengthsPage view
${view.head()}
@for(var notice : view.notices())${notice}@endfor
@if(view.chart() != null)
  <section class="card">
    <div class="figures">@for(var figure : view.figures())${figure}@endfor</div>
    ${view.chart()}
    @if(view.verdict() != null)${view.verdict()}@endif
  </section>
@endif
@if(!view.days().rows().isEmpty())<section class="card" id="days">${view.days()}</section>@endif
<section class="card" id="how">
  <h2>How this was reached</h2>
  <p>
    Each day is cut into 72 slots of 20 minutes. A slot is usable when every active station was
    reviewed for at least half of it. Usable slots are expanded to the day shift by shift, and
    downstream fish subtract.
  </p>
  @if(view.parameters() != null)
    <p>
      The sonar cannot see species. A fish's chance of being each one follows from its length and
      its date, allowing for the sonar's error in measuring. The fish are given species by those
      chances 1,000 times over, and each time expanded. A day's estimate is the mean, and its
      standard error includes the spread. <a href="${view.setup()}#priors">See what the model
      assumes</a>.
    </p>
    <details><summary>The model's parameters</summary>${view.parameters()}</details>
  @endif
</section>
