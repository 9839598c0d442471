@param org.towerlog.ui.sonar.ComparePage view
${view.head()}
${view.summary()}
@if(view.chart() != null)
  <section class="card">
    ${view.chart()}
    <p class="muted">
      They disagree when one counted at least a quarter more than the other, and at least five
      fish more. All species count together, upstream less downstream.
    </p>
  </section>
  <div class="columns">
    <div><section class="card">${view.days()}</section></div>
    <div>
      <section class="card">${view.clarity()}</section>
      <section class="card">${view.observers()}</section>
    </div>
  </div>
  @if(view.hours() != null)<section class="card narrow" id="hours">${view.hours()}</section>@endif
@endif
