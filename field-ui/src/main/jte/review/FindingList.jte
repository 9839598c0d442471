@import org.towerlog.ui.Words
@import org.towerlog.ui.review.Findings
@param Findings view
@param java.util.List<Findings.Item> items
@for(var item : items)
  <div class="finding">
    <a href="${item.href()}">${Words.day(item.date())}</a>
    <span>${item.text()}</span>
    @if(view.action() != null)
      <details>
        <summary>Dismiss</summary>
        <form class="row" method="post" action="${view.action()}">
          <input type="hidden" name="date" value="${item.date().toString()}"><input type="hidden"
              name="finding" value="${item.id()}"><input type="hidden" name="back"
              value="${view.back()}">
          <label class="grow">
            Why it needs no more attention <input name="note" maxlength="2000" required>
          </label>
          @template.kit.By()
          <button>Dismiss it</button>
        </form>
      </details>
    @endif
  </div>
@endfor
