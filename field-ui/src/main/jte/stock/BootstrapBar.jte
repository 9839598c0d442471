@param org.towerlog.ui.stock.BootstrapBar view
@if(view.done() == null)
  <form class="row no-print" method="post" action="${view.action()}">
    <button class="primary">Work out the errors</button>
    <small>Refits the model to ${org.towerlog.ui.Words.fish(view.draws())} bootstrap draws.</small>
  </form>
@else
  <script type="module" src="/assets/stock/progress.js"></script>
  <label>Working out the errors: <span id="drawn">${view.done()}</span> of ${view.draws()} draws
    <progress id="bootstrap" max="${view.draws()}" value="${view.done()}"
        data-url="${view.action()}"></progress>
  </label>
@endif
