@param org.towerlog.ui.timing.HistoryPage view
<link rel="stylesheet" href="/assets/timing/outlook.css">
<div class="heading"><h1>${view.title()}</h1><div class="row">${view.species()}</div></div>
<div class="columns history">
  <section class="card">
    <h2>What the outlook learns from</h2>
    <p>
      Each finished season joins the history by itself, and the office sends what it has. Earlier
      years can be imported.
    </p>
    <p>
      <a class="button ${view.seasons().rows().isEmpty() ? "primary" : ""}"
          href="${view.importPage()}">Import earlier years</a>
    </p>
    @if(view.seasons().rows().isEmpty())<p>There is no season here
    yet.</p>@else${view.seasons()}@endif
    @if(!view.importedYears().isEmpty())
      <details>
        <summary>Remove imported history</summary>
        <form method="post" action="${view.remove()}">
          <div class="fields">
            <label>Year
              <select name="remove">
                @for(int year : view.importedYears())<option>${year}</option>@endfor
                <option value="all">All imported years</option>
              </select>
            </label>
            <label>Why <input name="reason" required autocomplete="off"></label>
            @template.kit.By()
            ${view.pin()}
          </div>
          <button>Remove</button>
        </form>
      </details>
    @endif
  </section>
  @if(!view.seasons().rows().isEmpty())
    <details class="card">
      <summary>Advanced: test the models</summary>
      <p>Hides days whose counts are known, and scores each model's guess at them. The tested year
      is left out of all fitting. The standard model fills gaps with the correlated one; its outlook
        is tested under "Track record" on the Outlook page.
        A good model has a small error, holds the truth in its interval 9 times in 10, and has a low
        interval score.</p>
      <form class="slow" method="post" action="${view.backtest()}" data-target="#scores">
        <p class="row">
          <button class="primary">Run the test</button> <small>Running. This can take a
          minute.</small>
        </p>
      </form>
      <div id="scores" role="status"></div>
    </details>
  @endif
</div>
