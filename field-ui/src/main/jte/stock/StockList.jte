@param org.towerlog.ui.stock.StockList view
<link rel="stylesheet" href="/assets/stock/stock.css">
<div class="stock">
  <h1>Stock analyses</h1>
  <p>Rebuild a stock's returns, and find the escapement that gives the most yield.</p>
  <div class="columns">
    <div>
      <section class="card">
        <h2>Your sites</h2>
        @if(view.sites().isEmpty())
          <p>
            No site has reached the office yet. Sync a camp, or start with an example or your own
            files.
          </p>
        @else
          <p class="row">
            @for(var site : view.sites())<a class="button"
                href="${site.href()}">${site.label()}</a>@endfor
          </p>
        @endif
      </section>
      <section class="card">
        <h2>Worked examples</h2>
        @for(var example : view.examples())
          <h3>
            <a href="${example.next().href()}">${example.heading()}</a>: ${example.next().label()}
          </h3>
          <p class="source muted">${example.text()}</p>
        @endfor
      </section>
    </div>
    <form class="card" method="post" action="/stock/files" enctype="multipart/form-data">
      <h2>Your own files</h2>
      <p>
        Choose the tables that you have, as CSV or xlsx. They are not stored. Each example's Data
        page has files to copy.
      </p>
      <div class="fields">@for(var file : view.files())${file}@endfor</div>
      <details>
        <summary>If Towerlog asks how to read a file</summary>
        <div class="fields">
          <label>Decimal mark
            <select name="decimal">
              <option value="">Work it out</option>
              <option value="point">Point</option>
              <option value="comma">Comma</option>
            </select>
          </label>
          <label>Workbook tab <input name="tab" placeholder="Work it out"></label>
        </div>
      </details>
      <p><button class="primary">Analyse</button></p>
    </form>
  </div>
</div>
