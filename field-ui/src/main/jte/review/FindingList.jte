@import org.towerlog.ui.Words
@import org.towerlog.ui.kit.Tone
@import org.towerlog.ui.review.Findings
@param Findings view
@param java.util.List<Findings.Item> items
@for(var item : items)
  !{boolean dismissible = item.date() != null && view.action() != null;}
  !{gg.jte.Content which = @`
    <input type="hidden" name="date" value="${String.valueOf(item.date())}">
    <input type="hidden" name="finding" value="${item.id()}">
    <input type="hidden" name="back" value="${view.back()}">
  `;}
  <div class="finding ${item.tone().css()}">
    <p>@if(item.date() != null)<b>${Words.day(item.date())}</b> @endif${item.text()}</p>
    @if(dismissible && item.tone() == Tone.PLAIN)
      <form method="post" action="${view.action()}">
        ${which}
        <input type="hidden" name="note" value="Seen.">
        <input type="hidden" name="by">
        <button>Seen</button>
      </form>
    @else
      <a class="button" href="${item.action().href()}">${item.action().label()}</a>
      @if(dismissible)
        <details>
          <summary>Dismiss</summary>
          <form class="row" method="post" action="${view.action()}">
            ${which}
            <label class="grow">
              Why it needs no more attention <input name="note" maxlength="2000" required>
            </label>
            @template.kit.By()
            <button>Dismiss it</button>
          </form>
        </details>
      @endif
    @endif
  </div>
@endfor
