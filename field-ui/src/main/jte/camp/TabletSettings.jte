@param org.towerlog.ui.camp.TabletSettings view
<section id="tablets" class="card">
  <h2>A tablet on the tower</h2>
  @if(view.code() == null)
    <form method="post" action="/pair/turn">
      <p>Only this laptop can use Towerlog now. A paired tablet on its Wi-Fi could count too.</p>
      <p>
        If Windows or macOS then asks whether Java may accept connections, press
        <strong>Allow</strong>.
      </p>
      <p><button name="tablets" value="on">Turn tablets on</button></p>
    </form>
  @else
    @if(!view.lost().isEmpty())
      <form method="post" action="/pair/moved">
        <p class="notice warn">This laptop is no longer at ${String.join(" or ", view.lost())}.</p>
        <p>
          On each tablet, open Count as before, and save any count in hand. If counts are waiting,
          press <strong>Hand these over</strong> and type the address below. Then pair it again. If
          its old page does not open, give the laptop the old address back for a while. Do not clear
          the tablet's browser.
        </p>
        <p><button>Every tablet has moved</button></p>
      </form>
    @endif
    <div class="figures">
      ${new org.towerlog.ui.kit.Figure("Pairing code", view.code().substring(0, 4) + " "
          + view.code().substring(4), "It changes when Towerlog starts again", null)}
    </div>
    @if(view.ways().isEmpty())
      <p class="notice warn">
        This laptop is on no network. Join the camp's Wi-Fi, and reload this page.
      </p>
    @endif
    @for(var way : view.ways())
      <p>Scan this with the tablet, or go to <strong>${way.address()}</strong> in its browser.</p>
      <svg width="200" height="200" viewBox="0 0 ${way.size()} ${way.size()}" role="img"
          aria-label="QR code for ${way.address()}" shape-rendering="crispEdges"><rect width="100%"
          height="100%" fill="#fff"/><path d="${way.path()}"/></svg>
    @endfor
    <details>
      <summary>If the tablet cannot connect</summary>
      <p>It must be on the laptop's Wi-Fi, and not on a guest network.</p>
      <p>
        The laptop's firewall may block it, for good if its question was cancelled. On Windows, open
        <strong>Allow an app through Windows Firewall</strong> from Start, press Change settings,
        and tick Private and Public for each line that names Java or OpenJDK. On a Mac, allow Java
        under System Settings › Network › Firewall › Options.
      </p>
      <p>To keep the address from changing, reserve it for the laptop in the router's settings.</p>
    </details>
    <form method="post" action="/pair/turn">
      <p><button name="tablets" value="off">Turn tablets off</button></p>
    </form>
  @endif
  @for(var device : view.devices())
    <form class="heading" method="post" action="/pair/remove">
      <input type="hidden" name="device" value="${device.id()}">
      <span>Paired: <strong>${device.name()}</strong></span>
      <button>Remove</button>
    </form>
  @endfor
</section>
